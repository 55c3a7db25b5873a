package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.chaos.evidence.CalmComparison;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.testing.Release;
import io.uiqa.testing.StoredEvidence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/**
 * A page declares each finding with its shrunk steps: {@code <meta name="expect" content="RULE |
 * SEVERITY | STEPS">}. Any other fails the test. {@code <meta name="sound">} names the rules that a
 * page only seems to break.
 */
record FixturePage(String file) {
  private static final Release RELEASE = new Release("chaos");
  private static final StoredEvidence STORED = new StoredEvidence("chaos");

  /** All that the audit has shown of one page, replays included. */
  record Recording(List<StepEvidence> steps, List<CalmComparison> comparisons) {}

  static List<FixturePage> all() {
    try (Stream<Path> files = Files.list(FixtureApp.folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".html"))
          .sorted()
          .map(FixturePage::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String path() {
    return "/" + file;
  }

  private String name() {
    return file.replace(".html", "");
  }

  List<String> declared(String kind) throws IOException {
    return Jsoup.parse(FixtureApp.folder().resolve(file))
        .select("meta[name=" + kind + "]")
        .eachAttr("content");
  }

  /** The findings that the first release has saved for it. */
  Stream<GroupedFinding> released() {
    return RELEASE.runs().stream()
        .flatMap(run -> run.results().findings().stream())
        .filter(finding -> finding.pages().contains(path()));
  }

  void check(ChaosRun run) throws IOException {
    assertThat(run.seen().subjects())
        .as("not checked: %s", run.seen().notChecked())
        .contains(path());
    assertThat(run.on(path()))
        .as("not checked: %s", run.seen().notChecked())
        .containsExactlyInAnyOrderElementsOf(declared("expect"));
    assertThat(run.seen().notChecked()).noneMatch(gap -> gap.subject().startsWith("Signing out"));
    RELEASE.check(path(), run.seen());
  }

  void store(ChaosRun run) {
    List<Object> shown = run.evidence().getOrDefault(path(), List.of());
    STORED.update(
        name(), new Recording(only(StepEvidence.class, shown), only(CalmComparison.class, shown)));
  }

  private static <T> List<T> only(Class<T> type, List<Object> all) {
    return all.stream().filter(type::isInstance).map(type::cast).distinct().toList();
  }

  Recording stored() {
    return STORED.read(name(), Recording.class);
  }
}
