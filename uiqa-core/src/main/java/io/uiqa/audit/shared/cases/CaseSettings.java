package io.uiqa.audit.shared.cases;

import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.input.schema.Family;
import io.uiqa.model.map.Demand;
import java.time.Duration;
import java.util.List;

/** The settings that both audits have, each under its own name. */
public record CaseSettings(
    String audit,
    Setting<List<Family>> skipCases,
    Setting<Integer> maxCases,
    Setting<Integer> maxControls,
    Setting<Integer> concurrency,
    Setting<Duration> timeout) {

  /**
   * The settings of one audit.
   *
   * @param families those that the audit sends
   */
  public static CaseSettings of(String audit, List<Family> families) {
    return new CaseSettings(
        audit,
        Setting.list(audit + ".skipCases", List.of(), text -> Values.choice(text, families)),
        Setting.integer(audit + ".maxCases", 1000, 1, Integer.MAX_VALUE),
        Setting.integer(audit + ".maxControls", 20, 1, Integer.MAX_VALUE),
        Setting.integer(audit + ".concurrency", 5, 1, 64),
        Setting.of(audit + ".timeout", Duration.ofSeconds(10), Values::duration));
  }

  public Demand demand(Settings settings) {
    return settings.get(skipCases).contains(Family.FORMS)
        ? Demand.PAGES
        : Demand.ofRequests(settings.get(maxControls), false);
  }

  public List<Setting<?>> all() {
    return List.of(skipCases, maxCases, maxControls, concurrency, timeout);
  }
}
