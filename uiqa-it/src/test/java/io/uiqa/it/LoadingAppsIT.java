package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The loading audit on an app that was written with no thought of uiqa. */
class LoadingAppsIT {
  /** Its error screen keeps the class loading-container, and nothing in it looks busy. */
  @Test
  void theErrorScreenOfSwaggerUiIsNotCalledStuck() throws Exception {
    try (ServedApp app = ServedApp.start("swagger-ui-dist")) {
      Audited audited =
          Audited.run(
              "swagger-ui-dist", Map.of("baseUrl", app.url(), "pages", "/", "audits", "loading"));

      JsonNode audit = audited.results().at("/audits/0");
      assertThat(audit.get("checked").asInt()).isPositive();
      List<String> moments =
          audit
              .path("operations")
              .valueStream()
              .filter(film -> film.get("operation").asText().equals("GET /openapi.json"))
              .flatMap(film -> film.get("frames").valueStream())
              .map(frame -> frame.get("label").asText())
              .toList();
      assertThat(moments).as("the frames of the document's request").contains("Failed");
      assertThat(audited.findings())
          .map(finding -> finding.get("rule").asText())
          .doesNotContain("loading/stuck");
    }
  }
}
