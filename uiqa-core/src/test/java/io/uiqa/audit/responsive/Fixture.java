package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.TestApp;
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
 * @param allowed rules that may or may not report, as the installed fonts have it: {@code <meta
 *     name="allow" content="RULE">}
 */
record Fixture(String path, List<Expectation> expected, List<String> allowed) {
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
  static AuditRun serve(List<Fixture> fixtures, Path site, TestApp other) throws IOException {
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
    return new AuditRun(site, fixtures.stream().map(Fixture::path).toList(), List.of());
  }

  private static Path folder() throws IOException {
    try {
      return Path.of(Objects.requireNonNull(Fixture.class.getResource("fixtures")).toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
