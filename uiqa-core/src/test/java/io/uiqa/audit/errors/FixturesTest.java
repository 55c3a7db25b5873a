package io.uiqa.audit.errors;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A page declares each finding as {@code <meta name="expect" content="RULE | SEVERITY">}, and any
 * other fails the test. {@code <meta name="message" content="KIND | GRADE | TEXT">} declares an
 * entry of the catalogue. {@code <meta name="setting" content="NAME=VALUE">} sets one parameter.
 * {@code -Dfixtures=REGEX} restricts the pages.
 */
class FixturesTest {
  private static final Release RELEASE = new Release("errors");
  private static final String ONE_FAILURE = "errors.failures=500";

  private record Fixture(
      String path, String setting, List<String> expected, List<String> messages) {}

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    return matching(System.getProperty("fixtures", "")).stream()
        .collect(groupingBy(Fixture::setting, TreeMap::new, toList()))
        .values()
        .stream()
        .flatMap(FixturesTest::check);
  }

  @Test
  void everyRuleHasAFaultyFixture() throws IOException {
    assertThat(new ErrorsAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(
            matching("").stream()
                .flatMap(fixture -> fixture.expected.stream())
                .map(expected -> "errors/" + expected.split(" ", 2)[0])
                .distinct()
                .toList());
  }

  private static List<Fixture> matching(String names) throws IOException {
    List<Fixture> fixtures = new ArrayList<>();
    for (Path file : FixtureApp.files()) {
      String name = file.getFileName().toString();
      if (name.endsWith(".html") && Pattern.compile(names).matcher(name).find()) {
        Document page = Jsoup.parse(file);
        fixtures.add(
            new Fixture(
                "/" + name,
                StringUtils.defaultIfEmpty(
                    page.select("meta[name=setting]").attr("content"), ONE_FAILURE),
                page.select("meta[name=expect]").eachAttr("content"),
                page.select("meta[name=message]").eachAttr("content")));
      }
    }
    return fixtures;
  }

  /** Pages with the same setting share a run. */
  private static Stream<DynamicTest> check(List<Fixture> fixtures) {
    String pages = "pages=" + fixtures.stream().map(Fixture::path).collect(joining(","));
    try (TestApp app = FixtureApp.start()) {
      Observations seen =
          FixtureApp.audit(app, pages, "errors.widths=320", ONE_FAILURE, fixtures.get(0).setting);
      return fixtures.stream()
          .map(fixture -> dynamicTest(fixture.path, () -> check(fixture, seen)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void check(Fixture fixture, Observations seen) {
    assertThat(seen.subjects())
        .as("%s", seen.notChecked())
        .anyMatch(subject -> subject.contains(" on " + fixture.path));
    List<Sighting> own =
        seen.sightings().stream()
            .filter(one -> one.occurrence().page().equals(fixture.path))
            .toList();
    assertThat(
            own.stream()
                .map(
                    one ->
                        List.of(
                            one.rule().substring("errors/".length()) + " | " + one.severity(),
                            one.cause()))
                .distinct()
                .map(finding -> finding.get(0)))
        .as("%s", own.stream().map(Sighting::message).toList())
        .containsExactlyInAnyOrderElementsOf(fixture.expected);
    List<String> catalogued =
        seen.catalogue().entries().stream()
            .filter(
                entry -> entry.triggers().stream().anyMatch(one -> one.page().equals(fixture.path)))
            .map(
                entry ->
                    entry.kind()
                        + " | "
                        + Objects.toString(entry.grade(), "-")
                        + " | "
                        + entry.text())
            .toList();
    assertThat(catalogued).containsAll(fixture.messages);
    RELEASE.check(fixture.path, seen);
  }
}
