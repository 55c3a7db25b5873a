package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.demo.Edition;
import io.uiqa.demo.Shop;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The negative and boundary audits on the demo shop, which has scripted forms and no document. */
class InputDemoIT {
  @Test
  void theSoundShopHasNoFinding() throws IOException {
    assertThat(findingsOf(Edition.SOUND)).isEmpty();
  }

  @Test
  void theFaultyShopHasExactlyThePlantedFaults() throws IOException {
    assertThat(findingsOf(Edition.FAULTY))
        .containsExactlyInAnyOrder(
            "negative/server-error [POST /api/messages] [message]",
            "negative/client-only-validation [POST /api/orders] [address]",
            "boundary/accepted-invalid [POST /api/orders] [address]");
  }

  private static List<String> findingsOf(Edition edition) throws IOException {
    try (Shop shop = Shop.start(edition, 0)) {
      Audited audited =
          Audited.run(
              "input-" + edition,
              Map.of(
                  "baseUrl",
                  shop.url(),
                  "pages",
                  "/contact,/checkout",
                  "audits",
                  "negative,boundary"));
      assertThat(audited.pages())
          .as("%s", audited.results().get("audits"))
          .contains(
              "POST /api/messages (the form on /contact)",
              "POST /api/orders (the form on /checkout)");
      if (edition == Edition.FAULTY) {
        Release.check(audited);
      }
      return audited.findings().stream()
          .map(
              one ->
                  "%s %s %s"
                      .formatted(
                          one.get("rule").asText(),
                          one.findValuesAsText("operation"),
                          one.findValuesAsText("field")))
          .toList();
    }
  }
}
