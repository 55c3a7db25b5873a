package io.uiqa.audit.onboarding;

import io.uiqa.audit.Observations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.run.Goal;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the audit on a test's app. */
record Audited(Observations seen) {
  static Audited run(TestApp app, Path project, Map<String, ?> parameters) {
    OnboardingAudit audit = new OnboardingAudit();
    Gate gate = new Gate(Optional.empty(), List.of(), Map.of(), List.of());
    Host host = new Host(Given.logInto(new ArrayList<>()), project, "build", true, List.of("mvn"));
    Written written = Written.of(parameters).with("baseUrl", app.url("/").toString());
    Settings settings =
        new Settings(
            written, Stream.concat(Parameters.ALL.stream(), audit.settings().stream()).toList());
    try (Goal session = Goal.open(settings, gate, host, List.of(audit))) {
      return new Audited(session.run(audit));
    }
  }

  List<GroupedFinding> findings() {
    return Grouping.of(seen.sightings(), page -> page).findings();
  }

  List<String> gaps() {
    return seen.notChecked().stream().map(gap -> gap.subject() + ": " + gap.reason()).toList();
  }
}
