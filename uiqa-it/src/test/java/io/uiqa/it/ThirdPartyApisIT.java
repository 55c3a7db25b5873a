package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The negative and boundary audits on APIs that were written with no thought of uiqa. */
class ThirdPartyApisIT {
  /**
   * A sample. The benchmark "wiremock" sends all cases to all operations on mappings and requests.
   */
  @Test
  void theKnownDefectsOfWireMockAreFound() throws Exception {
    try (ServedApp app = ServedApp.start("wiremock")) {
      Audited audited =
          Audited.run(
              "wiremock",
              Map.of(
                  "audits",
                  "negative,boundary",
                  "apiBaseUrl",
                  app.url(),
                  "openApi",
                  app.url() + "/__admin/docs/swagger",
                  "includeOperations",
                  "/__admin/mappings,/__admin/mappings/import",
                  // An import can overwrite earlier mappings.
                  "allowDestructive",
                  true,
                  "negative.maxCases",
                  150,
                  "negative.skipCases",
                  "oversized,injection",
                  "boundary.maxCases",
                  100,
                  "boundary.skipCases",
                  "lengths"));

      assertThat(places(audited.findings().stream()))
          .contains(
              "negative/server-error GET /__admin/mappings limit",
              "boundary/server-error GET /__admin/mappings limit",
              "boundary/server-error GET /__admin/mappings offset",
              "negative/server-error POST /__admin/mappings body",
              "negative/server-error POST /__admin/mappings/import ",
              "boundary/accepted-invalid POST /__admin/mappings priority",
              "negative/accepted-invalid POST /__admin/mappings priority",
              "negative/leak POST /__admin/mappings priority");
      assertThat(audited.findings()).hasSizeLessThanOrEqualTo(20);
    }
  }

  /** It checks dates by their digits alone, and takes "Infinity" in a query for an integer. */
  @Test
  void aStrictValidatorHasOnlyItsOwnTwoFaults() throws Exception {
    try (ServedApp app = ServedApp.start("express-openapi-validator")) {
      Audited audited =
          Audited.run(
              "strict",
              Map.of(
                  "audits", "negative,boundary", "baseUrl", app.url(), "allowDestructive", true));

      assertThat(audited.pages()).hasSize(7);
      assertThat(
              audited.findings().stream()
                  .filter(finding -> !finding.get("severity").asText().equals("minor"))
                  .flatMap(finding -> finding.findValuesAsText("text").stream()))
          .isNotEmpty()
          .allMatch(text -> text.matches("a malformed date.*2031-.*|-?Infinity"));
    }
  }

  private static List<String> places(Stream<JsonNode> findings) {
    return findings
        .flatMap(
            finding ->
                finding
                    .get("occurrences")
                    .valueStream()
                    .map(
                        place ->
                            String.join(
                                " ",
                                finding.get("rule").asText(),
                                place.get("operation").asText(),
                                place.path("field").asText())))
        .toList();
  }
}
