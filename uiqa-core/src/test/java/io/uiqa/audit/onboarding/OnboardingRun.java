package io.uiqa.audit.onboarding;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.onboarding.evidence.VisitEvidence;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the audit on a test's app. */
record OnboardingRun(Observations seen, Map<String, List<VisitEvidence>> evidence) {
  static OnboardingRun run(TestApp app, Path project, Map<String, ?> parameters) {
    return run(new OnboardingAudit(), app, project, parameters);
  }

  static OnboardingRun replay(
      GroupedFinding finding, TestApp app, Path project, Map<String, ?> parameters) {
    OnboardingAudit whole = new OnboardingAudit();
    return run(
        new Replay(whole.id(), whole.rules(), whole.settings(), finding), app, project, parameters);
  }

  private record Replay(
      String id, List<RuleDescription> rules, List<Setting<?>> settings, GroupedFinding finding)
      implements Audit {
    @Override
    public Supplier<Observations> plan(AuditContext context) {
      return new OnboardingAudit().replay(context, finding);
    }
  }

  private static OnboardingRun run(
      Audit audit, TestApp app, Path project, Map<String, ?> parameters) {
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    Host host = new Host(Given.logInto(new ArrayList<>()), project, "build", true, List.of("mvn"));
    Written written = Written.of(parameters).with("baseUrl", app.url("/").toString());
    Settings settings =
        new Settings(
            written, Stream.concat(Parameters.ALL.stream(), audit.settings().stream()).toList());
    try (Goal session = Goal.open(settings, gate, host, List.of(audit))) {
      Map<String, List<VisitEvidence>> evidence = new ConcurrentHashMap<>();
      session.showEvidenceTo(
          (page, piece) ->
              evidence
                  .computeIfAbsent(page, none -> new CopyOnWriteArrayList<>())
                  .add((VisitEvidence) piece));
      return new OnboardingRun(session.run(audit), evidence);
    }
  }

  List<GroupedFinding> findings() {
    return Grouping.of(seen.sightings(), page -> page).findings();
  }

  List<String> gaps() {
    return seen.notChecked().stream().map(gap -> gap.subject() + ": " + gap.reason()).toList();
  }
}
