package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sample of sites that were written with no thought of uiqa. */
class ThirdPartyIT {
  /** The widths of the viewports in src/bench/baseline.mjs. */
  private static final List<Integer> USUAL_WIDTHS =
      List.of(
          320, 360, 375, 390, 412, 430, 639, 640, 641, 767, 768, 769, 800, 820, 844, 915, 1023,
          1024, 1025, 1279, 1280, 1281, 1366, 1535, 1536, 1537, 1920, 2560, 3840);

  @Test
  void pagesThatFitEveryUsualViewportAreNotSaidToScrollThere() throws Exception {
    Audited audited =
        auditAndConfirm("startbootstrap-sb-admin-2", "/index.html", "/tables.html", "/login.html");

    assertThat(
            audited
                .overflows()
                .filter(
                    place ->
                        place.path("steps").findValuesAsText("selector").stream()
                            .allMatch(String::isEmpty)))
        .noneMatch(ThirdPartyIT::coversAUsualWidth);
  }

  @ParameterizedTest
  @CsvSource({
    "gentelella, /production/invoice.html, /production/projects.html",
    "gentelella-rtl, /public/invoice.html, /public/projects.html"
  })
  void realOverflowsAreFoundWithTheirExactRanges(String site, String first, String second)
      throws Exception {
    assertThat(auditAndConfirm(site, first, second).overflows()).isNotEmpty();
  }

  private static Audited auditAndConfirm(String site, String... pages) throws Exception {
    Tool install = Tool.run("install", site);
    assertThat(install.status()).as(install.output()).isZero();
    String folder = install.output().lines().reduce((earlier, last) -> last).orElseThrow();

    Audited audited =
        Audited.run(
            site, Map.of("webDirectory", folder, "pages", List.of(pages), "audits", "responsive"));

    assertThat(audited.status()).isEqualTo("completed");
    assertThat(audited.pages()).containsExactlyInAnyOrder(pages);
    Tool confirm = Tool.run("confirm", audited.file().toString(), folder);
    assertThat(confirm.output())
        .contains("Overflows confirmed: %1$d of %1$d,".formatted(audited.overflows().count()));
    return audited;
  }

  private static boolean coversAUsualWidth(JsonNode place) {
    return place
        .path("widths")
        .valueStream()
        .anyMatch(
            range ->
                USUAL_WIDTHS.stream()
                    .anyMatch(
                        width ->
                            range.get("min").asInt() <= width
                                && width <= range.get("max").asInt()));
  }
}
