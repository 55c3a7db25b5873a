package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs both audits from each OpenAPI document of a folder, against a server that takes anything.
 */
@EnabledIfEnvironmentVariable(named = DocumentFolderTest.FOLDER, matches = ".+")
class DocumentFolderTest {
  static final String FOLDER = "UIQA_OPENAPI_DOCUMENTS";

  static List<Path> documents() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getenv(FOLDER)))) {
      return files.filter(file -> file.toString().matches(".*\\.(json|ya?ml)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("documents")
  @Timeout(300)
  void aDocumentYieldsCasesOrAReason(Path document, @TempDir Path folder) throws IOException {
    try (TestApp app = new TestApp()) {
      app.on(
          "*",
          exchange -> {
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            TestApp.send(exchange, 200, "application/json", "{}");
          });

      AuditedRun audited =
          AuditedRun.run(
              folder,
              Map.of(
                  "apiBaseUrl",
                  app.url("/").toString(),
                  "openApi",
                  document.toString(),
                  "allowDestructive",
                  true,
                  "negative.bodySize",
                  "1KB",
                  "negative.items",
                  100,
                  "negative.maxCases",
                  60,
                  "boundary.maxCases",
                  60));

      assertThat(audited.faults()).isEmpty();
      assertThat(audited.notChecked()).noneMatch(line -> line.contains("No valid request"));
      int cases = audited.results().findValues("cases").stream().mapToInt(JsonNode::asInt).sum();

      assertThat(
              cases > 0
                  || audited.notChecked().stream()
                      .anyMatch(line -> !line.matches("(negative|boundary)/.*")))
          .as("cases or a reason in %s", audited.results())
          .isTrue();
    }
  }
}
