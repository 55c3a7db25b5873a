package io.uiqa.audit.errors;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Observations;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.step.Verb;
import io.uiqa.testing.Release;
import io.uiqa.testing.StoredEvidence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A page declares each finding as {@code <meta name="expect" content="RULE | SEVERITY">}, and any
 * other fails the test. {@code <meta name="message" content="KIND | GRADE | TEXT">} declares an
 * entry of the catalogue, and {@code <meta name="quote" content="TEXT">} what a finding quotes.
 * {@code <meta name="setting" content="NAME=VALUE">} sets one parameter.
 */
record Fixture(
    String path,
    String setting,
    List<String> expected,
    List<String> messages,
    List<String> quotes) {
  static final StoredEvidence STORED = new StoredEvidence("errors");
  static final String ONE_FAILURE = "errors.failures=500";

  private static final Release RELEASE = new Release("errors");

  /** Those in whose file names {@code names} is found. Pages with the same setting share a run. */
  static Collection<List<Fixture>> runsOf(String names) throws IOException {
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
                page.select("meta[name=message]").eachAttr("content"),
                page.select("meta[name=quote]").eachAttr("content")));
      }
    }

    return fixtures.stream().collect(groupingBy(Fixture::setting, TreeMap::new, toList())).values();
  }

  /** That of its stored evidence. */
  String name() {
    return path.substring(1, path.lastIndexOf('.'));
  }

  void check(Observations seen) {
    List<Sighting> own =
        seen.sightings().stream().filter(one -> one.occurrence().page().equals(path)).toList();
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
        .containsExactlyInAnyOrderElementsOf(expected);
    quotes.forEach(
        quote -> assertThat(own).map(Sighting::message).anyMatch(said -> said.contains(quote)));
    List<String> catalogued =
        seen.catalogue().entries().stream()
            .filter(entry -> entry.triggers().stream().anyMatch(one -> one.page().equals(path)))
            .map(
                entry ->
                    entry.kind()
                        + " | "
                        + Objects.toString(entry.grade(), "-")
                        + " | "
                        + entry.text())
            .toList();
    assertThat(catalogued).containsAll(messages);
    assertThat(own)
        .allSatisfy(
            one ->
                assertThat(one.occurrence().steps())
                    .anyMatch(step -> step.verb() == Verb.OPEN || step.verb() == Verb.SEND));
    RELEASE.check(path, seen);
  }
}
