package io.uiqa.audit;

import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Demand;
import io.uiqa.model.page.Ability;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** One audit. Its id is its goal, and the first part of its rules' ids. */
public interface Audit {
  String id();

  List<RuleDescription> rules();

  /** Its own settings, each named {@code id.name}. */
  List<Setting<?>> settings();

  /** False for an audit that may do without a browser. None starts then until it asks for one. */
  default boolean alwaysBrowses() {
    return true;
  }

  /** How long it usually takes beside the others. That sets its share of {@code timeBudget}. */
  default int effort() {
    return alwaysBrowses() ? 3 : 1;
  }

  /** What it needs of the app map beside the pages. */
  default Demand demand(Settings settings, Path baseDirectory) {
    return Demand.PAGES;
  }

  /** When it runs, beside the explorer's own writes. */
  default Turn turn() {
    return Turn.AFTER_WRITES;
  }

  /** The explorer sends forms only when the audits that have to see the app's own data are done. */
  enum Turn {
    BEFORE_WRITES,
    /** And once more afterwards, on the pages that only those have led to. */
    AROUND_WRITES,
    AFTER_WRITES
  }

  /**
   * Hands its experiments to {@link AuditContext#experiments}, and runs none itself.
   *
   * @return what gathers their results, once the runner has stopped
   */
  Supplier<Observations> plan(AuditContext context);

  /** What its rules need of the browser, by their ids. */
  default Map<String, Set<Ability>> needs() {
    return Map.of();
  }
}
