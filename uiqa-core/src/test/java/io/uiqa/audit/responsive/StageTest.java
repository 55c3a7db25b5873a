package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.AuditContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StageTest {
  @TempDir Path site;

  @Test
  void onlyAPageThatKeepsATraceOfHavingBeenWiderIsLoadedAgainToBeShownNarrower()
      throws IOException {
    writeChart("follows.html", "innerWidth - 20");
    writeChart("only-grows.html", "Math.max(chart.offsetWidth, innerWidth - 20)");

    try (AuditRun run =
        new AuditRun(site, List.of("/follows.html", "/only-grows.html"), List.of())) {
      AuditContext context = run.context();
      var loads =
          context
              .tabs()
              .map(
                  context.map().pages(),
                  (tab, page) -> page.path() + " " + loadsOf(new Stage(tab, context.map(), page)));

      assertThat(loads)
          .map(AuditRun::resultOf)
          .containsExactly("/follows.html 1", "/only-grows.html 2");
    }
  }

  private static int loadsOf(Stage stage) {
    stage.load(Coverage.window(320));
    stage.loadAnewAt(new TreeSet<>(List.of(320)));
    stage.show(Coverage.window(700));
    stage.tryWayBack();
    stage.show(Coverage.window(700));
    stage.show(Coverage.window(400));
    return stage.loads();
  }

  private void writeChart(String file, String width) throws IOException {
    Files.writeString(
        site.resolve(file),
        """
        <!doctype html><meta name="viewport" content="width=device-width"><title>Sales</title>
        <div id="chart" style="width:0;height:200px;background:#ddd">Sales</div>
        <script>(onresize = () => chart.style.width = %s + 'px')()</script>
        """
            .formatted(width));
  }
}
