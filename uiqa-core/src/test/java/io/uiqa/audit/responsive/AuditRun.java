package io.uiqa.audit.responsive;

import static io.uiqa.testing.Given.logInto;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.responsive.layout.LayoutLimits;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Ignore;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Page;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A served folder and a browser, in which a test runs the audit and then looks for itself. */
final class AuditRun implements AutoCloseable {
  static final LayoutLimits LIMITS = ResponsiveSettings.limits(settings());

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

  Observations replay(GroupedFinding finding) {
    List<Supplier<Observations>> plan = new ArrayList<>();
    session.run(
        new Borrower(
            "responsive",
            List.of(),
            List.of(),
            context -> plan.add(new ResponsiveAudit().replay(context, finding))));
    return plan.get(0).get();
  }

  Observations audit() {
    return session.run(new ResponsiveAudit());
  }

  List<GroupedFinding> findingsOf(Observations seen) {
    return gate.classify(Grouping.of(seen.sightings(), page -> page).findings());
  }

  /** Has all evidence shown to a witness, with the path of its page. */
  void showEvidenceTo(BiConsumer<String, Object> witness) {
    session.showEvidenceTo(witness);
  }

  /**
   * Does some work on each page, in a session of its own. Gives the results by the pages' paths.
   */
  <R> Map<String, R> onEachPage(BiFunction<Session, Page, R> work) {
    Map<String, Planned<R>> planned = new LinkedHashMap<>();
    session.run(
        new Borrower(
            "borrower",
            List.of(),
            List.of(),
            context ->
                context
                    .map()
                    .pages()
                    .forEach(
                        page ->
                            planned.put(
                                page.path(),
                                context
                                    .experiments()
                                    .submit(
                                        Experiment.of(
                                            page.path(),
                                            Experiment.Phase.READ,
                                            tab -> work.apply(tab, page)))))));
    Map<String, R> results = new LinkedHashMap<>();
    planned.forEach(
        (path, one) ->
            results.put(path, one.result().orElseThrow(() -> new AssertionError(one.attempt()))));
    return results;
  }

  private record Borrower(
      String id,
      List<RuleDescription> rules,
      List<Setting<?>> settings,
      Consumer<AuditContext> planner)
      implements Audit {
    @Override
    public Supplier<Observations> plan(AuditContext context) {
      planner.accept(context);
      return () -> new Observations(List.of(), List.of(), true, List.of());
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
