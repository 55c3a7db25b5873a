package io.uiqa.model.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the scripts that run in pages to one answer for each question. */
class PageScriptsTest {
  private static final Path ROOT = Path.of("src/main/resources/io/uiqa");

  /**
   * The first runs in the page's own world, beyond uiqa's functions, and the second in the report.
   */
  private static final List<String> APART = List.of("/witness.js", "/report.js");

  private static Map<String, String> scripts() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".js")).toList()) {
        sources.put(ROOT.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return sources;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          checkVisibility|offsetParent;  seeing|text;     canBeSeen or isRendered
          elements?FromPoint;            seeing;          elementAt or canBeSeenNow
          \\bpointOn\\b;                 seeing;          canBePressed
          \\binnerText\\b;               text;            textIn, textsIn or pageText
          assigned(Nodes|Elements);      elements;        drawnNodesOf
          split\\(" ?>>> ?"\\);          elements|naming; allElements or isMatch
          """)
  void onlyTheSharedScriptsAskTheBrowser(String call, String owners, String instead)
      throws IOException {
    Pattern asks = Pattern.compile(call);

    assertThat(
            scripts().entrySet().stream()
                .filter(script -> APART.stream().noneMatch(script.getKey()::endsWith))
                .filter(script -> asks.matcher(script.getValue()).find())
                .map(Map.Entry::getKey))
        .as("Use " + instead)
        .allMatch(path -> path.matches("model/page/(" + owners + ")\\.js"));
  }

  /** They share one scope, in which the later of two functions would silently replace the other. */
  @Test
  void noTwoScriptsDeclareTheSameName() throws IOException {
    Pattern declaration = Pattern.compile("(?m)^(?:async function|function|const|let) (\\w+)");

    assertThat(
            scripts().values().stream()
                .flatMap(source -> declaration.matcher(source).results())
                .map(found -> found.group(1)))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }
}
