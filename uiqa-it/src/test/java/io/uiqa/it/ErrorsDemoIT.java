package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.demo.Edition;
import io.uiqa.demo.Shop;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The errors audit on the pages of the demo shop that have a planted fault. */
class ErrorsDemoIT {
  @Test
  void theSoundShopHasNoFindingAndOnlyGoodMessages() throws Exception {
    Audited sound = audit(Edition.SOUND);

    assertThat(sound.findings()).isEmpty();
    assertThat(sound.results().at("/audits/0").findValuesAsText("grade"))
        .hasSizeGreaterThanOrEqualTo(4)
        .isSubsetOf("A", "B");
  }

  @Test
  void theFaultyShopHasExactlyThePlantedFaults() throws Exception {
    Audited faulty = audit(Edition.FAULTY);

    assertThat(faulty.findings())
        .map(ErrorsDemoIT::summary)
        .containsExactlyInAnyOrder(
            "major errors/silent-failure: /catalogue",
            "major errors/misleading: /products/1",
            "major errors/placeholder: /cart",
            "major errors/input-lost: /checkout");
    assertThat(faulty.file().resolveSibling("error-messages.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("in place of a text (-10, at best D)");
    assertThat(faulty.findings())
        .filteredOn(finding -> finding.get("rule").asText().equals("errors/input-lost"))
        .map(finding -> faulty.file().resolveSibling(finding.findValue("screenshot").asText()))
        .as("the picture has room for the emptied fields")
        .allSatisfy(file -> assertThat(ImageIO.read(file.toFile()).getHeight()).isGreaterThan(500));
    Release.check(faulty);
  }

  private static String summary(JsonNode finding) {
    return "%s %s: %s"
        .formatted(
            finding.get("severity").asText(),
            finding.get("rule").asText(),
            String.join(" ", finding.findValuesAsText("page").stream().distinct().toList()));
  }

  private static Audited audit(Edition edition) throws Exception {
    try (Shop shop = Shop.start(edition, 0)) {
      return Audited.run(
          "errors-" + edition,
          Map.of(
              "baseUrl", shop.url(),
              "audits", "errors",
              "pages", "/catalogue,/products/1,/cart,/checkout",
              "errors.maxControls", 1,
              "errors.failures", "404,500"));
    }
  }
}
