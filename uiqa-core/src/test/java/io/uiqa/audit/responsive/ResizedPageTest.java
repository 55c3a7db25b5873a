package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResizedPageTest {
  @TempDir Path site;

  @Test
  void onlyAPageThatKeepsATraceOfHavingBeenWiderIsLoadedAgainToBeShownNarrower()
      throws IOException {
    writeChart("follows.html", "innerWidth - 20");
    writeChart("only-grows.html", "Math.max(chart.offsetWidth, innerWidth - 20)");

    try (AuditRun run =
        new AuditRun(site, List.of("/follows.html", "/only-grows.html"), List.of())) {
      assertThat(
              run.onEachPage(
                  (session, page) -> loadsOf(new ResizedPage(page, AuditRun.LIMITS).in(session))))
          .isEqualTo(Map.of("/follows.html", 1, "/only-grows.html", 2));
    }
  }

  private static int loadsOf(ResizedPage page) {
    page.load(ScreenPlan.window(320));
    page.loadAnewAt(new TreeSet<>(List.of(320)));
    page.show(ScreenPlan.window(700));
    page.tryWayBack();
    page.show(ScreenPlan.window(700));
    page.show(ScreenPlan.window(400));
    return page.loads();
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
