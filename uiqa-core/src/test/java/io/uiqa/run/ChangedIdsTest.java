package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Log;
import io.uiqa.config.Setting;
import io.uiqa.config.Written;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.Verdict;
import io.uiqa.model.step.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole builds, of an audit whose causes and reach change from one to the next. */
class ChangedIdsTest {
  private static final String RULE = "a/rule";
  private static final String OLD = Grouping.idOf(RULE, "old");
  private static final String NEW = Grouping.idOf(RULE, "new");
  private static final Map<String, String> REPLAY = Map.of("finding", OLD);
  private static final Occurrence HERE = Occurrence.on("/x");

  @TempDir Path project;
  private final List<String> log = new ArrayList<>();
  private List<String> subjects = List.of("/x");
  private int builds;

  @BeforeEach
  void writeAPage() throws IOException {
    Path folder = Files.createDirectories(project.resolve("src/main/webapp"));
    Files.writeString(folder.resolve("index.html"), "<!doctype html><title>Home</title><p>Hello");
  }

  @Test
  void anEarlierCauseKeepsItsBaselineItsIgnoreAndItsReplay() {
    Sighting renamed = seen("new", HERE).formerly("old");
    audit(Map.of(), seen("old", HERE));
    accept();

    assertThat(audit(REPLAY, renamed).verdict().reasons())
        .containsExactly("The finding %s is still there, now as %s.".formatted(OLD, NEW));
    assertThat(
            audit(Map.of("ignores", List.of(Map.of("id", OLD, "reason", "Known"))), renamed)
                .findings())
        .map(GroupedFinding::state)
        .containsExactly(GroupedFinding.State.IGNORED);
    assertThat(audit(Map.of(), renamed).findings())
        .map(GroupedFinding::state)
        .containsExactly(GroupedFinding.State.BASELINED);
    assertThat(audit(REPLAY, renamed).verdict().failing()).containsExactly(NEW);
    accept();
    assertThat(log)
        .last()
        .asString()
        .startsWith("Accepted 0 findings, and dropped 0 as fixed. Renewed the id of 1 finding.");
  }

  @Test
  void anEarlierIdOfSeveralFindingsCannotBeReplayed() {
    audit(Map.of(), seen("new", HERE).formerly("old"), seen("other", HERE).formerly("old"));

    assertError(audit(REPLAY), "has become several", NEW);
  }

  @Test
  void theSameRuleInTheSamePlaceUnderAnotherIdIsNotGone() {
    audit(Map.of(), seen("old", HERE));

    assertError(audit(REPLAY, seen("new", HERE)), "is not known", "same place as " + NEW);
  }

  @Test
  void aNeighbourThatWasSavedTooDoesNotKeepAFindingFromBeingGone() {
    audit(Map.of(), seen("old", HERE), seen("new", HERE));

    assertThat(audit(REPLAY, seen("new", HERE)).verdict().reasons())
        .containsExactly("The finding " + OLD + " is gone.");
  }

  @Test
  void aFindingWhosePageWasNotReachedIsNotGone() {
    audit(Map.of(), seen("old", HERE));
    subjects = List.of("/elsewhere");

    assertError(audit(REPLAY), "The page /x was not reached");
  }

  @Test
  void aFindingWhoseStateWasNotReachedIsNotGone() {
    List<Step> steps = List.of(new Step("click", "#menu", "Menu"));
    audit(Map.of(), seen("old", HERE.when(List.of(), List.of(), steps)));

    assertError(audit(REPLAY), "The state of /x after click Menu was not reached");
  }

  @Test
  void aFindingWhoseOperationOrGuideWasNotReachedIsNotGone() {
    subjects = List.of("/x", "GET /one on /x");
    audit(Map.of(), seen("old", HERE.during("GET /one")));
    assertThat(audit(REPLAY).verdict().status()).isEqualTo(Verdict.Status.PASSED);
    subjects = List.of("/x", "GET /one/two on /x");
    assertError(audit(REPLAY), "The operation GET /one was not reached");

    subjects = List.of("/x", "The tour on /x");
    audit(Map.of(), seen("old", HERE));
    subjects = List.of("/x");
    assertError(audit(REPLAY), "The tour on /x was not reached");
  }

  @Test
  void aFindingWhoseRuleIsOffIsNotGone() {
    audit(Map.of(), seen("old", HERE));

    assertError(
        audit(
            Map.of("finding", OLD, "rules", List.of(Map.of("id", RULE, "severity", "off"))),
            seen("old", HERE)),
        "is turned off");
  }

  @Test
  void theLogSaysWhatAnUpgradeHasMatchedAndWhereItReachedFurther() throws IOException {
    Files.writeString(
        project.resolve("uiqa-baseline.json"),
        """
        {"schemaVersion": 1, "findings": [
          {"id": "0123abcd", "rule": "a/rule", "severity": "major", "message": "Bad.", "pages": ["/x"]}]}
        """);
    Build build = build(Map.of(), seen("new", HERE), seen("far", Occurrence.on("/y")));

    build.summarize(build.audit(Optional.empty()));

    assertThat(String.join("\n", log))
        .containsSubsequence(
            "1 new finding (1 major), 1 baselined",
            "Matched by rule and place",
            NEW,
            "may have reached further",
            "1 new finding where that file names none: /y.",
            "To add the new findings to uiqa-baseline.json, run: mvn uiqa:baseline");
  }

  private static void assertError(Results results, String... words) {
    assertThat(results.verdict().reasons()).singleElement().asString().contains(words);
    assertThat(results.verdict().status()).isEqualTo(Verdict.Status.ERROR);
  }

  private void accept() {
    new Acceptance(new Configuration(Written.NOTHING), host()).accept();
  }

  private Results audit(Map<String, ?> parameters, Sighting... sightings) {
    return build(parameters, sightings).audit(Optional.empty());
  }

  private Build build(Map<String, ?> parameters, Sighting... sightings) {
    Audit audit = new Scripted(new Observations(subjects, List.of(), true, List.of(sightings)));
    return new Build(new Audits(List.of(audit)), new Configuration(Written.of(parameters)), host());
  }

  private Host host() {
    Log lines = new Log((level, line) -> log.add(line));
    return new Host(lines, project, "build" + builds++, true, List.of("mvn", "verify"));
  }

  private static Sighting seen(String cause, Occurrence place) {
    return new Sighting(RULE, Severity.MAJOR, cause, "Bad.", "Mend.", place, null, null);
  }

  private record Scripted(Observations seen) implements Audit {
    @Override
    public String id() {
      return "a";
    }

    @Override
    public List<RuleDescription> rules() {
      return List.of(new RuleDescription(RULE, Severity.MAJOR, "Why.", "Mend."));
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of();
    }

    @Override
    public boolean alwaysBrowses() {
      return false;
    }

    @Override
    public Supplier<Observations> plan(AuditContext context) {
      return () -> seen;
    }
  }
}
