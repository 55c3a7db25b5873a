package io.uiqa.audit.loading;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.step.Step;
import io.uiqa.testing.Release;
import io.uiqa.testing.StoredEvidence;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A page under {@code fixtures/}, with what it declares of itself.
 *
 * @param allowed rules that may or may not report: {@code <meta name="allow" content="RULE">}
 */
record Fixture(String path, List<Expectation> expected, List<String> allowed) {
  static final StoredEvidence STORED = new StoredEvidence("loading");

  private static final String AUDIT = "loading/";
  private static final Release RELEASE = new Release("loading");

  /**
   * A finding that a page declares: {@code <meta name="expect" content="RULE | SEVERITY |
   * OPERATION">}.
   *
   * @param operation such as {@code GET /api/a/items} or {@code POST /api/a/graphql (Name)}, or
   *     {@code any}
   */
  record Expectation(String rule, String severity, String operation) {
    static Expectation parse(String text) {
      List<String> parts = List.of(text.split(" \\| ", -1));
      assertThat(parts).as("RULE | SEVERITY | OPERATION").hasSize(3);
      return new Expectation(AUDIT + parts.get(0), parts.get(1), parts.get(2));
    }

    boolean fits(GroupedFinding finding, Occurrence place) {
      return rule.equals(finding.rule())
          && finding.severity().name().equalsIgnoreCase(severity)
          && (operation.equals("any") || operation.equals(place.operation()));
    }
  }

  /** The fixtures in whose file names {@code names} is found. */
  static List<Fixture> matching(String names) throws IOException {
    Pattern wanted = Pattern.compile(names);
    List<Fixture> fixtures = new ArrayList<>();
    for (Path file : files()) {
      String name = file.getFileName().toString();
      if (name.endsWith(".html") && wanted.matcher(name).find()) {
        Document page = Jsoup.parse(file);
        fixtures.add(
            new Fixture(
                "/" + name,
                contents(page, "expect").map(Expectation::parse).toList(),
                contents(page, "allow").map(rule -> AUDIT + rule).toList()));
      }
    }
    assertThat(fixtures).as("fixtures that match %s", names).isNotEmpty();
    return fixtures;
  }

  /** The pages, and the scripts and styles that they share. */
  static List<Path> files() throws IOException {
    try (Stream<Path> files =
        Files.list(
            Path.of(Objects.requireNonNull(Fixture.class.getResource("fixtures")).toURI()))) {
      return files.sorted().toList();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static Stream<String> contents(Document page, String name) {
    return page.select("meta[name=" + name + "]").eachAttr("content").stream();
  }

  /** That of its stored evidence. */
  String name() {
    return path.substring(1, path.lastIndexOf('.'));
  }

  /** A finding that the page does not declare fails, whatever its severity. */
  void check(Observations seen) {
    List<String> wrong = mismatches(Grouping.of(seen.sightings(), page -> page).findings());
    assertThat(wrong)
        .withFailMessage("%s%n  %s%n%s", path, String.join("\n  ", wrong), seen.notChecked())
        .isEmpty();
    assertThat(seen.sightings())
        .filteredOn(one -> one.occurrence().page().equals(path))
        .allSatisfy(
            one ->
                assertThat(one.occurrence().steps())
                    .contains(Step.opening(path))
                    .anyMatch(step -> step.label().equals(one.occurrence().operation())));
    RELEASE.check(path, seen);
  }

  private List<String> mismatches(List<GroupedFinding> findings) {
    List<GroupedFinding> left = new ArrayList<>(findings);
    left.removeIf(finding -> !finding.pages().contains(path()));
    List<String> wrong = new ArrayList<>();
    for (Expectation one : expected()) {
      left.stream()
          .filter(finding -> places(finding).allMatch(place -> one.fits(finding, place)))
          .findFirst()
          .ifPresentOrElse(left::remove, () -> wrong.add("Missing: " + one));
    }
    left.stream()
        .filter(finding -> !allowed().contains(finding.rule()))
        .forEach(finding -> wrong.add("Not declared: " + describe(finding)));
    return wrong;
  }

  private Stream<Occurrence> places(GroupedFinding finding) {
    return finding.occurrences().stream().filter(place -> place.page().equals(path()));
  }

  private String describe(GroupedFinding finding) {
    List<String> where =
        places(finding)
            .map(place -> place.operation() + " at " + place.selector() + " on " + place.screens())
            .toList();
    return "%s %s %s: %s".formatted(finding.severity(), finding.rule(), where, finding.message());
  }
}
