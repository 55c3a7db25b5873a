package io.uiqa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.run.Audits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each XML snippet of the README and the manual to what really runs. */
class SnippetsTest {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```xml\n(.*?)```");
  private static final List<String> OF_MAVEN =
      List.of("build", "reporting", "plugin", "execution", "server", "dependency", "dependencies");

  static Stream<Named<Element>> snippets() throws IOException {
    List<Named<Element>> found = new ArrayList<>();
    List<Path> pages = new ArrayList<>(files("../src/site/markdown", ".*\\.md"));
    pages.add(Path.of("../README.md"));
    for (Path page : pages) {
      SNIPPET
          .matcher(Files.readString(page))
          .results()
          .flatMap(match -> parse(match.group(1)).children().stream())
          .forEach(root -> found.add(Named.of(page.getFileName() + " " + root.tagName(), root)));
    }
    return found.stream();
  }

  /**
   * Maven's elements stand in a project that CI builds, and parameters pass the plugin's checks.
   */
  @ParameterizedTest
  @MethodSource("snippets")
  void isRun(Element snippet) throws IOException {
    if (OF_MAVEN.contains(snippet.tagName())) {
      List<Element> candidates = new ArrayList<>();
      for (Path file : files("../uiqa-it/src/it", "(pom|settings)\\.xml")) {
        candidates.addAll(parse(Files.readString(file)).getElementsByTag(snippet.tagName()));
      }
      assertThat(candidates.stream().filter(real -> holds(real, snippet)).count())
          .as("builds with %s", snippet)
          .isPositive();
      return;
    }
    Written given = written(snippet);
    Written all =
        switch (snippet.tagName()) {
          case "configuration" -> given;
          case "journey" -> Written.group("", List.of(Written.group("journeys", List.of(given))));
          default -> Written.group("", List.of(given));
        };
    assertThatCode(() -> new Settings(all, new Audits().settings())).doesNotThrowAnyException();
  }

  private static boolean holds(Element real, Element shown) {
    if (!real.tagName().equals(shown.tagName())) {
      return false;
    }
    if (shown.children().isEmpty()) {
      return List.of("username", "password", "id").contains(shown.tagName())
          || real.text().equals(shown.text())
          || (real.text().equals("@project.version@") && shown.text().endsWith("-SNAPSHOT"));
    }
    return shown.children().stream()
        .allMatch(part -> real.children().stream().anyMatch(own -> holds(own, part)));
  }

  /** Maven would have filled the placeholders. */
  private static Written written(Element element) {
    return new Written(
        element.tagName(),
        element.ownText().replaceAll("\\$\\{[^}]*}", "filled"),
        element.children().stream().map(SnippetsTest::written).toList());
  }

  private static Element parse(String xml) {
    return Jsoup.parse(xml, Parser.xmlParser());
  }

  private static List<Path> files(String folder, String name) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(file -> file.getFileName().toString().matches(name)).sorted().toList();
    }
  }
}
