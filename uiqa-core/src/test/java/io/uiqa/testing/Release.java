package io.uiqa.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Ignore;
import io.uiqa.model.finding.Results;
import io.uiqa.report.BaselineFile;
import io.uiqa.report.OutputDirectory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds live runs to the files that the first release wrote for the same fixtures. */
public final class Release {
  public static final Path FOLDER = Path.of("src/test/resources/stored/0.1.0");

  private static final String CURE =
      "Users keep this id. Where its cause has to change, state the old one with Sighting.formerly";

  /** One run of the release. */
  public record Run(Path folder, Results results, Baseline baseline) {}

  private final List<Run> runs;

  /** The runs in one folder of {@link #FOLDER}, at any depth. */
  public Release(String name) {
    try (Stream<Path> files = Files.walk(FOLDER.resolve(name))) {
      runs =
          files
              .filter(file -> file.endsWith("findings.json"))
              .sorted()
              .map(file -> read(file.getParent()))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(runs).isNotEmpty();
  }

  public List<Run> runs() {
    return runs;
  }

  /** Checks the findings that the release had on one page. */
  public void check(String page, Observations seen) {
    List<GroupedFinding> live =
        Grouping.of(
                seen.sightings().stream()
                    .filter(one -> one.occurrence().page().equals(page))
                    .toList(),
                id -> id)
            .findings();
    for (Run run : runs) {
      run.results.findings().stream()
          .filter(stored -> stored.pages().contains(page))
          .forEach(stored -> check(stored, run.baseline, live));
    }
  }

  /** Checks a whole run, unless the release had none of that name. */
  public static void check(String name, Path outputDirectory) {
    if (Files.exists(FOLDER.resolve(name))) {
      Run run = read(FOLDER.resolve(name));
      List<GroupedFinding> live =
          new OutputDirectory(outputDirectory).read().orElseThrow().findings();
      run.results.findings().forEach(stored -> check(stored, run.baseline, live));
    }
  }

  private static void check(GroupedFinding stored, Baseline baseline, List<GroupedFinding> live) {
    String what = "%s %s on %s".formatted(stored.id(), stored.rule(), stored.pages());
    Ignore ignore =
        new Ignore(
            "Known",
            Optional.of(stored.id()),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    List<String> ignored =
        new Gate(Optional.empty(), List.of(), Map.of(), List.of(ignore))
            .classify(live).stream()
                .filter(finding -> finding.state() == GroupedFinding.State.IGNORED)
                .map(GroupedFinding::id)
                .toList();
    assertThat(ignored).as("the findings that an ignore of %s covers. %s", what, CURE).isNotEmpty();

    assertThat(accepted(baseline, live)).as("the baseline of %s", what).containsAll(ignored);
    assertThat(accepted(withOtherIds(baseline), live))
        .as("the baseline of %s, by rule and place alone", what)
        .containsAnyElementsOf(ignored);
  }

  private static List<String> accepted(Baseline baseline, List<GroupedFinding> live) {
    return baseline.mark(live, List.of()).stream()
        .filter(finding -> finding.state() == GroupedFinding.State.BASELINED)
        .map(GroupedFinding::id)
        .toList();
  }

  private static Baseline withOtherIds(Baseline baseline) {
    return new Baseline(
        baseline.schemaVersion(),
        baseline.findings().stream()
            .map(
                entry ->
                    new Accepted(
                        "other-" + entry.id(),
                        entry.rule(),
                        entry.severity(),
                        entry.message(),
                        entry.pages(),
                        entry.operations()))
            .toList());
  }

  private static Run read(Path folder) {
    return new Run(
        folder,
        new OutputDirectory(folder).read().orElseThrow(),
        new BaselineFile(folder.resolve("uiqa-baseline.json")).read().orElseThrow());
  }
}
