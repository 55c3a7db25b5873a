package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.Observations;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * A page under {@code fixtures/}, with what it declares of itself.
 *
 * @param allowed rules that may or may not report, as the installed fonts have it: {@code <meta
 *     name="allow" content="RULE">}
 */
record Fixture(String path, List<Expectation> expected, List<String> allowed) {
  static final List<ResponsiveRule> RULES = ResponsiveRule.all();
  private static final Release RELEASE = new Release("responsive");

  String name() {
    return StringUtils.substringBetween(path, "/", ".html");
  }

  /**
   * Fails on any finding that it does not declare, whatever the severity, and on any that is
   * missing.
   *
   * @param matches as {@link StoredPage} has them
   */
  void check(List<Sighting> all, Map<String, List<String>> matches) {
    List<Sighting> own = all.stream().filter(one -> one.occurrence().page().equals(path)).toList();
    List<GroupedFinding> left = new ArrayList<>(Grouping.of(own, id -> id).findings());
    List<String> wrong = new ArrayList<>();
    for (Expectation one : expected) {
      left.stream()
          .filter(
              finding ->
                  finding.occurrences().stream()
                      .allMatch(place -> one.fits(finding, place) && one.names(place, matches)))
          .findFirst()
          .ifPresentOrElse(left::remove, () -> wrong.add("Missing: " + one));
    }
    left.stream()
        .filter(finding -> !allowed.contains(finding.rule()))
        .forEach(finding -> wrong.add("Not declared: " + finding.rule() + " " + finding.id()));
    assertThat(wrong)
        .as(
            "%s, which has:%n%s%n",
            path, own.stream().map(Fixture::account).collect(Collectors.joining("\n")))
        .isEmpty();
    assertThat(own)
        .allSatisfy(
            one ->
                assertThat(one.occurrence().steps())
                    .startsWith(Step.opening(path))
                    .anyMatch(step -> step.verb() == Verb.RESIZE));
    RELEASE.check(path, new Observations(List.of(path), List.of(), true, own));
  }

  private static String account(Sighting one) {
    Occurrence place = one.occurrence();
    return "  %s %s: %s %s, against %s, after %s"
        .formatted(
            one.severity(),
            one.rule(),
            one.message(),
            place.selector(),
            place.otherSelector(),
            place.steps());
  }

  /** The fixtures in whose file names {@code names} is found. */
  static List<Fixture> matching(String names) throws IOException {
    Pattern wanted = Pattern.compile(names);
    List<Fixture> fixtures = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder())) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".html") && wanted.matcher(name).find()) {
          Document page = Jsoup.parse(file);
          fixtures.add(
              new Fixture(
                  "/" + name,
                  contents(page, "expect").map(Expectation::parse).toList(),
                  contents(page, "allow").map(rule -> "responsive/" + rule).toList()));
        }
      }
    }
    assertThat(fixtures).as("fixtures that match %s", names).isNotEmpty();
    return fixtures;
  }

  private static Stream<String> contents(Document page, String name) {
    return page.select("meta[name=" + name + "]").eachAttr("content").stream();
  }

  /** Audits a copy in {@code site}, whose cross-origin sheet comes from {@code other}. */
  static AuditRun serve(List<Fixture> fixtures, Path site, TestApp other, String... settings)
      throws IOException {
    Path folder = folder();
    other.file("/foreign.css", "text/css", Files.readString(folder.resolve("parts/foreign.css")));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = site.resolve(folder.relativize(file));
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".html")) {
          Files.writeString(
              copy, Files.readString(file).replace("OTHER_ORIGIN", other.url("/").origin()));
        } else {
          Files.copy(file, copy);
        }
      }
    }
    return new AuditRun(site, fixtures.stream().map(Fixture::path).toList(), List.of(), settings);
  }

  private static Path folder() throws IOException {
    try {
      return Path.of(Objects.requireNonNull(Fixture.class.getResource("fixtures")).toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
