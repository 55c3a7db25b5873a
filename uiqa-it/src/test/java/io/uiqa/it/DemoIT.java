package io.uiqa.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.demo.Edition;
import io.uiqa.demo.Shop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DemoIT {
  /** Eight pages, and one that stands for the products. */
  private static final int PAGES = 9;

  @AutoClose private final Shop faultyShop = Shop.start(Edition.FAULTY, 0);
  private Audited faulty;

  @BeforeAll
  void auditTheFaultyShop() throws Exception {
    faulty = crawl("faulty", faultyShop);
  }

  @Test
  void theFindingsOfTheFirstReleaseAreStillKnown() throws Exception {
    Release.check(faulty);
  }

  @Test
  void theSoundShopHasNoFinding() throws Exception {
    try (Shop shop = Shop.start(Edition.SOUND, 0)) {
      assertThat(crawl("sound", shop).findings()).isEmpty();
    }
  }

  @Test
  void theFaultyShopHasExactlyThePlantedLayoutFaults() {
    assertThat(findingsOf("responsive"))
        .map(DemoIT::summary)
        .containsExactlyInAnyOrder(
            "major horizontal-overflow: /delivery, table.rates, 320-655",
            "major content-cut-off: /about, p.story, 320-599",
            "major collision: every page, header.site-header, 900-1023",
            "major protrusion: /contact, aside.card.visit, 720-1199",
            "major narrow-range: /, ul.perks, 800-801",
            "major navigation-unreachable: every page, nav#menu, 840-899",
            "major fixed-covers-content: /cart, div.cart-total, 320-599",
            "major image-distorted: /about, img.photo.greenhouse, 720-3840",
            "minor touch-target: /products/1, button.step, on devices",
            "minor wrapping: every page, ul.footer-links, 600-719",
            "minor text-truncated: /faq, h1.faq-title, 320-599",
            "minor small-text: /checkout, p.terms, 320-599");
  }

  @Test
  void theFaultyShopHasExactlyThePlantedLoadingFaults() {
    assertThat(findingsOf("loading"))
        .map(
            finding ->
                "%s %s: %s %s"
                    .formatted(
                        finding.get("severity").asText(),
                        finding.get("rule").asText(),
                        finding.findValuesAsText("page"),
                        finding.findValuesAsText("operation")))
        .containsExactlyInAnyOrder(
            "critical loading/stuck: [/contact] [POST /api/messages]",
            "major loading/layout-shift: [/catalogue] [GET /api/products]",
            "major loading/no-error-state: [/catalogue] [GET /api/products]",
            "major loading/no-indicator: [/cart] [GET /api/products]",
            "major loading/retry-broken: [/products/1] [GET /api/products/{id}]",
            "major loading/submit-not-guarded: [/checkout] [POST /api/orders]");
  }

  @Test
  void theFaultyShopHasExactlyThePlantedOnboardingFaults() {
    assertThat(rulesAndPagesOf("onboarding"))
        .containsExactlyInAnyOrder(
            "major back-loses-input: [/]",
            "major reappears: [/]",
            "major empty-state-blank: [/catalogue]");
  }

  private List<String> rulesAndPagesOf(String audit) {
    return findingsOf(audit).stream()
        .map(
            finding ->
                "%s %s: %s"
                    .formatted(
                        finding.get("severity").asText(),
                        finding.get("rule").asText().replace(audit + "/", ""),
                        finding.findValuesAsText("page").stream().distinct().sorted().toList()))
        .toList();
  }

  private List<JsonNode> findingsOf(String audit) {
    return faulty.findings().stream()
        .filter(finding -> finding.get("rule").asText().startsWith(audit + "/"))
        .toList();
  }

  @Test
  void theReportOfTheFaultyShopHasNoMajorFindingItself() throws Exception {
    String folder = faulty.file().getParent().toString();

    // The report's many toggles are all alike.
    Audited report =
        Audited.run(
            "report",
            Map.of(
                "webDirectory",
                folder,
                "pages",
                "/",
                "audits",
                "responsive",
                "responsive.maxOpened",
                2));

    assertThat(report.pages()).containsExactly("/");
    assertThat(report.results().at("/verdict/status").asText())
        .as(report.results().toPrettyString())
        .isEqualTo("passed");
  }

  @Test
  void theReportCanBeFilteredAndPassesAxeAlsoWhereScriptsAreBlocked() throws Exception {
    Tool use = Tool.run("use-report", faulty.file().getParent().toString());

    assertThat(use.status()).as(use.output()).isZero();
  }

  @Test
  void theIndependentMeasurementTellsTrueOverflowsFromFalseOnes(@TempDir Path folder)
      throws Exception {
    String claims =
        """
        {"findings": [{"rule": "responsive/horizontal-overflow", "occurrences": [
          {"page": "/delivery", "selector": "table.rates", "widths": [{"min": 320, "max": 655}]},
          {"page": "/delivery", "selector": "table.rates", "screens": ["phone 320x568"]},
          {"page": "/delivery", "selector": "table.rates", "widths": [{"min": 320, "max": 654}]},
          {"page": "/delivery", "selector": "table.rates", "widths": [{"min": 320, "max": 656}]},
          {"page": "/delivery", "selector": "h1", "widths": [{"min": 320, "max": 655}]}]}]}
        """;
    Path file = Files.writeString(folder.resolve("findings.json"), claims);

    Tool confirm = Tool.run("confirm", file.toString(), faultyShop.url());

    assertThat(confirm.output())
        .contains(
            "Overflows confirmed: 2 of 5,",
            "table.rates, at 655 px, outside",
            "table.rates, at 656 px, inside",
            "h1, at 320 px, inside");
    assertThat(confirm.status()).isOne();
  }

  private static Audited crawl(String name, Shop shop) throws Exception {
    Audited audited =
        Audited.run(
            name,
            Map.of(
                "baseUrl",
                shop.url(),
                "samplesPerTemplate",
                1,
                "ignores",
                List.of(Map.of("rule", "responsive/small-text", "reason", "Legal text")),
                "audits",
                "responsive,onboarding,loading"));
    assertThat(audited.status()).isEqualTo("completed");
    assertThat(audited.pages()).hasSize(PAGES);
    return audited;
  }

  private static String summary(JsonNode finding) {
    List<JsonNode> places = finding.get("occurrences").valueStream().toList();
    List<String> pages =
        places.stream().map(place -> place.get("page").asText()).distinct().toList();
    return "%s %s: %s, %s"
        .formatted(
            finding.get("severity").asText(),
            finding.get("rule").asText().replace("responsive/", ""),
            pages.size() == PAGES ? "every page" : String.join(" ", pages),
            places.stream().map(DemoIT::elementAndWidths).distinct().collect(joining(" and ")));
  }

  private static String elementAndWidths(JsonNode place) {
    String widths =
        place
            .path("widths")
            .valueStream()
            .map(range -> range.get("min") + "-" + range.get("max"))
            .collect(joining(" "));
    return place.get("selector").asText().replaceAll(":nth-child\\(\\d+\\)", "")
        + ", "
        + (widths.isEmpty() ? "on devices" : widths);
  }
}
