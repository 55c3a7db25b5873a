package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What documents and declarations lead to, at a server that takes anything. */
class DocumentsTest {
  private final List<String> bodies = new CopyOnWriteArrayList<>();

  @AutoClose
  private final TestApp app =
      new TestApp()
          .on(
              "*",
              exchange -> {
                bodies.add(
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
                TestApp.send(exchange, 200, "application/json", "{}");
              });

  private AuditedRun boundary(Path folder, Map<String, ?> more) throws IOException {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("baseUrl", app.url("/").toString(), "audits", "boundary"));
    parameters.putAll(more);
    return AuditedRun.run(folder, parameters);
  }

  private AuditedRun boundary(Path folder, String document) throws IOException {
    Files.writeString(folder.resolve("api.yaml"), document);
    return boundary(folder, Map.of("openApi", "api.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          swagger: "2.0" | {in: query, name: n, type: integer, maximum: 10, exclusiveMaximum: true}
          openapi: 3.0.3 | {in: query, name: n, schema: {type: integer, maximum: 10, exclusiveMaximum: true}}
          openapi: 3.1.0 | {in: query, name: n, schema: {$schema: "http://json-schema.org/draft-04/schema#", type: integer, maximum: 10, exclusiveMaximum: true}}
          openapi: 3.1.0 | {in: query, name: n, schema: {type: [integer, "null"], exclusiveMaximum: 10}}
          """)
  void eachVersionHasItsOwnWayToExcludeALimit(
      String version, String parameter, @TempDir Path folder) throws IOException {
    AuditedRun audited =
        boundary(folder, version + "\npaths: {/a: {get: {parameters: [" + parameter + "]}}}");

    assertThat(audited.messages())
        .containsExactly("GET /a accepts 10, one above the maximum of 9, for n.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          path simple false /a/1,2
          path label true /a/.1.2
          path matrix true /a/;n=1;n=2
          query form true /a?n=1&n=2
          query form false /a?n=1,2
          query spaceDelimited false /a?n=1%202
          query pipeDelimited false /a?n=1%7C2
          """)
  void aListIsWrittenInItsStyle(
      String in, String style, boolean explode, String sent, @TempDir Path folder)
      throws IOException {
    boundary(
        folder,
        """
        openapi: 3.0.3
        paths:
          %s:
            get:
              parameters:
                - {in: %s, name: n, style: %s, explode: %s, schema: {type: array, minItems: 2, items: {type: integer}}}
        """
            .formatted(in.equals("path") ? "/a/{n}" : "/a", in, style, explode));

    assertThat(app.requests()).contains("GET " + sent);
  }

  /** swagger-parser loses both the tabs and the last digits. */
  @Test
  void tabsBetweenItemsAndALimitBeyondADoubleAreKept(@TempDir Path folder) throws IOException {
    boundary(
        folder,
        """
        swagger: "2.0"
        paths:
          /a: {get: {parameters: [{in: query, name: n, type: array, collectionFormat: tsv, minItems: 2, items: {type: integer}}]}}
          /b: {get: {parameters: [{in: query, name: n, type: number, maximum: 99999999999999.999}]}}
        """);

    assertThat(app.requests()).contains("GET /a?n=1%092", "GET /b?n=99999999999999.999");
  }

  @Test
  void anOperationThatCannotBeUsedIsListedAndTheRestRun(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("node.yaml"), "properties: {size: {maximum: 3}, next: {$ref: '#'}}");
    try (TestApp other = new TestApp()) {
      AuditedRun audited =
          boundary(
              folder,
              """
              openapi: 3.0.3
              servers: [{url: "%1$s/v2"}]
              paths:
                /nodes: {post: {requestBody: {content: {application/json: {schema: {$ref: node.yaml}}}}}}
                /lost: {post: {requestBody: {$ref: "#/nowhere"}}}
                /far: {post: {requestBody: {$ref: "%1$s/body.yaml"}}}
                /xml: {post: {requestBody: {content: {application/xml: {schema: {type: object}}}}}}
              """
                  .formatted(other.url("/").origin()));

      assertThat(other.requests()).isEmpty();
      assertThat(app.requests()).contains("POST /v2/nodes");
      assertThat(audited.checked()).containsExactly("POST /nodes");
      assertThat(String.join("\n", audited.notChecked()))
          .contains(
              "POST /lost: Its $ref '#/nowhere' cannot be followed",
              "leads away from where the document is",
              "POST /xml: Its body is application/xml");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"openapi": "3.0.0", | line 1 is no JSON
          paths: [             | is no YAML
          title: Shop          | neither 'openapi: 3.x' nor 'swagger: 2.0'
          a: &a [*a]           | aliases expand without end
          """)
  void aBrokenDocumentIsAFaultThatNamesTheCause(String document, String cause, @TempDir Path folder)
      throws IOException {
    assertThat(boundary(folder, document).faults())
        .singleElement()
        .asString()
        .contains("api.yaml cannot be used", cause);
  }

  @ParameterizedTest
  @CsvSource({"'{\"a\": %s}', 250", "'{\"a\": %s}', 5000", "'a: %s', 250"})
  void aDocumentThatIsTooDeepIsRefusedWithTheLimit(String around, int levels, @TempDir Path folder)
      throws IOException {
    assertThat(
            boundary(folder, around.replace("%s", "[".repeat(levels) + "]".repeat(levels)))
                .faults())
        .singleElement()
        .asString()
        .contains("more than 200 levels");
  }

  @Test
  void aliasesAreCountedWithoutBeingExpanded(@TempDir Path folder) throws IOException {
    StringBuilder document = new StringBuilder("a0: &a0 [1]\n");
    for (int level = 1; level < 40; level++) {
      document.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }

    assertThat(boundary(folder, document.toString()).faults())
        .singleElement()
        .asString()
        .contains("more than 2,000,000 values");
  }

  @Test
  void anEndpointInThePomWorksWithNoDocument(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("member.json"), "{\"properties\": {\"name\": {\"maxLength\": 5}}}");
    Map<String, ?> age = Map.of("name", "age", "min", 13, "max", 120, "required", true);

    AuditedRun audited =
        boundary(
            folder,
            Map.of(
                "endpoints",
                List.of(
                    Map.of(
                        "operation",
                        "POST /members",
                        "schema",
                        "member.json",
                        "fields",
                        List.of(age)))));

    assertThat(audited.findings())
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.findValuesAsText("text"))
                    .containsExactlyInAnyOrder(
                        "12, one below the minimum of 13",
                        "6 characters, one above the maximum length of 5"));
    assertThat(bodies).anyMatch(body -> body.startsWith("{\"age\":121"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min       | 200 | min (200) is above max (120)
          step      | 0   | not a number above 0
          pattern   | (   | no regular expression
          type      | int | integer
          maxLenght | 3   | maxLength
          """)
  void aMistakeInAFieldIsNamed(String element, String text, String cause, @TempDir Path folder)
      throws IOException {
    Map<String, ?> field = Map.of("name", "age", "max", 120, element, text);

    AuditedRun audited =
        boundary(
            folder,
            Map.of(
                "endpoints",
                List.of(Map.of("operation", "POST /members", "fields", List.of(field)))));

    assertThat(audited.faults()).singleElement().asString().contains("endpoints", cause);
  }
}
