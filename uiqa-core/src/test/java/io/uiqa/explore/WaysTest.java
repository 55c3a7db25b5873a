package io.uiqa.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.config.Resources;
import io.uiqa.testing.TestApp;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each part of {@code ways.txt} is one way in which a page can lead to another. */
class WaysTest {
  private static final Pattern WAY =
      Pattern.compile("(?s)<!-- way: (\\S+) -->(.*?)(?=<!-- way|\\z)");

  private static final String KIT =
      """
      <script>
        function go() { location.href = "GOAL"; }
        function link() { document.body.insertAdjacentHTML("beforeend", "<a href=GOAL>Added</a>"); }
      </script><body>
      """;

  @TestFactory
  Stream<DynamicTest> eachWayLeadsToItsPage() {
    Map<String, String> ways = new LinkedHashMap<>();
    WAY.matcher(Resources.text(WaysTest.class, "ways.txt"))
        .results()
        .forEach(way -> ways.put(way.group(1), way.group(2)));
    try (Explored explored = new Explored()) {
      TestApp app = explored.app().file("/data", "application/json", "{}");
      app.page(
          "/",
          ways.keySet().stream()
              .map("<a href=way-%1$s>%1$s</a> "::formatted)
              .collect(Collectors.joining()));
      ways.forEach(
          (name, html) ->
              app.page("/way-" + name, (KIT + html).replace("GOAL", "/goal-" + name))
                  .page("/goal-" + name, "<main>Reached by " + name));
      List<String> paths = Explored.paths(explored.map("/", Explored.READING, "maxPages=200"));
      return ways.keySet().stream()
          .map(
              name ->
                  dynamicTest(
                      name,
                      () ->
                          assertThat(paths)
                              .anyMatch(path -> path.matches("/goal-" + name + "(\\?.*)?"))));
    }
  }
}
