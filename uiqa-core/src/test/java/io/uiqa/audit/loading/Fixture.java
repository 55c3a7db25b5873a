package io.uiqa.audit.loading;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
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
  private static final String AUDIT = "loading/";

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
}
