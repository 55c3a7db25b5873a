package io.uiqa.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.demo.Edition;
import io.uiqa.demo.Shop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The two pages of the shop that hold the planted faults. The benchmark takes the whole shop. */
class ChaosIT {
  @Test
  void theFaultyShopHasExactlyThePlantedFaultsWithTheirFewestSteps() throws IOException {
    Audited faulty = audit(Edition.FAULTY);

    assertThat(faulty.findings())
        .map(ChaosIT::summary)
        .containsExactlyInAnyOrder(
            "critical chaos/duplicate-submit: fill-form Place order, double-click Place order",
            "major chaos/orphan-overlay: click How to repot it, press Escape",
            "major chaos/uncaught-exception: click Size, click Add to cart, click One fewer");
    assertThat(faulty.file().resolveSibling("index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("isFreeOfDuplicateSubmit", "isFreeOfOrphanOverlay", "isFreeOfUncaughtException");
    Release.check(faulty);
  }

  @Test
  void theSoundShopHasNoFinding() throws IOException {
    Audited sound = audit(Edition.SOUND);

    assertThat(sound.pages()).containsExactly("/products/1", "/checkout");
    assertThat(sound.findings()).isEmpty();
  }

  private static Audited audit(Edition edition) throws IOException {
    try (Shop shop = Shop.start(edition, 0)) {
      return Audited.run(
          "chaos-" + edition,
          Map.of(
              "baseUrl",
              shop.url(),
              "audits",
              "chaos",
              "pages",
              "/products/1,/checkout",
              "chaos",
              Map.of(
                  "actions",
                  30,
                  "screens",
                  "desktop",
                  "scope",
                  "main",
                  "without",
                  "tabs,history,paste,resize,scroll,repeat")));
    }
  }

  private static String summary(JsonNode finding) {
    String steps =
        finding
            .at("/occurrences/0/steps")
            .valueStream()
            .skip(1)
            .map(
                step ->
                    "%s %s%s"
                        .formatted(
                            step.get("action").asText(),
                            step.path("label").asText(),
                            step.path("value").asText()))
            .collect(joining(", "));
    return "%s %s: %s"
        .formatted(finding.get("severity").asText(), finding.get("rule").asText(), steps);
  }
}
