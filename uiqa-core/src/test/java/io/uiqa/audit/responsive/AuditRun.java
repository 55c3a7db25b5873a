package io.uiqa.audit.responsive;

import static io.uiqa.testing.Given.logInto;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Ignore;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A served folder and a browser, in which a test runs the audit and then looks for itself. */
final class AuditRun implements AutoCloseable {
  private final Goal session;
  private final Gate gate;

  /** Takes settings as entries such as {@code responsive.minWidth=400}. */
  AuditRun(Path folder, List<String> pages, List<Ignore> ignores, String... entries) {
    gate = new Gate(Optional.empty(), List.of(), Map.of(), ignores);
    List<String> all = new ArrayList<>(List.of(entries));
    all.add("webDirectory=" + folder);
    all.add("pages=" + String.join(",", pages));
    all.add("maxPages=" + pages.size());
    Host host = new Host(logInto(new ArrayList<>()), folder, "build", true, List.of("mvn"));
    session =
        Goal.open(settings(all.toArray(String[]::new)), gate, host, List.of(new ResponsiveAudit()));
  }

  static Settings settings(String... entries) {
    Written written = Written.NOTHING;
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      written = written.with(parts[0], parts[1]);
    }
    return new Settings(
        written, Stream.concat(Parameters.ALL.stream(), ResponsiveSettings.ALL.stream()).toList());
  }

  Observations audit() {
    return session.run(new ResponsiveAudit());
  }

  List<GroupedFinding> findingsOf(Observations seen) {
    return gate.classify(Grouping.of(seen.sightings(), page -> page).findings());
  }

  /** What the session gives to audits: its pages, tabs and settings. */
  AuditContext context() {
    List<AuditContext> given = new ArrayList<>();
    session.run(new Borrower("borrower", List.of(), List.of(), given));
    return given.get(0);
  }

  static <R> R resultOf(Attempt<R> attempt) {
    if (attempt instanceof Attempt.Done<R> done) {
      return done.result();
    }
    throw new AssertionError(attempt);
  }

  private record Borrower(
      String id, List<RuleDescription> rules, List<Setting<?>> settings, List<AuditContext> given)
      implements Audit {
    @Override
    public Observations run(AuditContext context) {
      given.add(context);
      return new Observations(List.of(), List.of(), true, List.of());
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
