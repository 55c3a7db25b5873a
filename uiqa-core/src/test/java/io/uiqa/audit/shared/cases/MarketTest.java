package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.input.schema.Json;
import io.uiqa.run.Audits;
import io.uiqa.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules, against an API with one fault at a time. The browser that is named does not exist. */
class MarketTest {
  private static final String ALL_BUT_QUOTES = "/lots,/lots/**,/search,/report";

  private static AuditedRun audit(
      Path folder, Market market, String operations, Map<String, ?> more) throws IOException {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put("baseUrl", market.app.url("/").toString());
    parameters.put("browserBinary", "no/such/browser");
    parameters.put("bearerToken", "ada-token");
    parameters.put("includeOperations", operations);
    parameters.put("negative.bodySize", "200KB");
    parameters.put(
        "users",
        List.of(
            Map.of(
                "name",
                "bob",
                "role",
                "member",
                "bearerToken",
                "bob-token",
                "denied",
                "/lots/{id}"),
            Map.of("name", "eve", "state", "expired", "bearerToken", "eve-token")));
    parameters.put(
        "endpoints",
        List.of(
            Map.of(
                "operation",
                "POST /lots",
                "fields",
                List.of(Map.of("name", "title", "unique", true))),
            Map.of("operation", "GET /report", "roles", "admin"),
            Map.of(
                "operation", "GET /quotes", "rateLimit", "3/" + Market.WINDOW.toMillis() + "ms")));
    parameters.putAll(more);
    AuditedRun audited = AuditedRun.run(folder, parameters);
    assertThat(audited.faults()).isEmpty();
    return audited;
  }

  @ParameterizedTest
  @EnumSource(MarketFault.class)
  void aFaultGivesItsFindingsAndNoOther(MarketFault fault, @TempDir Path folder)
      throws IOException {
    try (Market market = new Market(fault)) {
      String slow = fault == MarketFault.SLOW_REFUSAL ? Market.SLOW.toMillis() - 100 + "ms" : "5s";
      AuditedRun audited =
          audit(
              folder,
              market,
              fault.operations,
              Map.of("audits", fault.audit(), "negative.slowAfter", slow));

      assertThat(audited.rules())
          .as("%s: %s %s", fault, audited.messages(), audited.notChecked())
          .containsExactlyInAnyOrderElementsOf(fault.findings);
      assertThat(audited.messages()).anyMatch(message -> message.contains(fault.words));
      assertThat(audited.results().get("findings").findValuesAsText("request"))
          .isNotEmpty()
          .allMatch(command -> command.contains("curl -i"));
      Release.check("market/" + fault, folder.resolve("out"));
    }
  }

  @Test
  void everyRuleButThatOfFormsHasAFault() {
    List<String> covered =
        Stream.of(MarketFault.values()).flatMap(fault -> fault.findings.stream()).toList();

    assertThat(
            new Audits()
                .rules().stream()
                    .map(rule -> rule.id())
                    .filter(id -> id.matches("(negative|boundary)/.*")))
        .filteredOn(id -> covered.stream().noneMatch(finding -> finding.endsWith(id)))
        .containsExactly("negative/client-only-validation");
  }

  @Test
  void theSoundApiHasNoFindingAndIsLeftAsItWas(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      List<JsonNode> before = market.lots().stream().<JsonNode>map(JsonNode::deepCopy).toList();

      AuditedRun audited = audit(folder, market, "/**", Map.of("negative.maxOversized", 9));

      assertThat(audited.messages()).isEmpty();
      assertThat(audited.notChecked())
          .allMatch(line -> line.matches("(GET /report|DELETE /lots/.id.): It takes no input.*"));
      assertThat(audited.checked()).hasSize(9);
      assertThat(market.lots()).isEqualTo(before);
      assertThat(market.app.requests()).doesNotContain("PUT /lots/1", "DELETE /lots/1");
    }
  }

  @Test
  void aCatchAllHandlerIsOneFindingWithEveryFieldAndTheSmallestRequest(@TempDir Path folder)
      throws IOException {
    try (Market market = new Market(MarketFault.CATCH_ALL)) {
      AuditedRun audited = audit(folder, market, ALL_BUT_QUOTES, Map.of("audits", "negative"));

      assertThat(audited.findings()).hasSize(1);
      JsonNode places = audited.findings().get(0).get("occurrences");
      assertThat(places.findValuesAsText("field"))
          .contains("title", "quantity", "price", "kind", "amount", "size");
      assertThat(
              places
                  .valueStream()
                  .filter(place -> place.path("field").asText().equals("price"))
                  .findFirst()
                  .orElseThrow()
                  .get("request")
                  .asText())
          .contains("price")
          .doesNotContain("website", "closes");
      try (Stream<Path> files = Files.list(folder.resolve("out"))) {
        assertThat(files.filter(Files::isRegularFile))
            .isNotEmpty()
            .allSatisfy(
                file -> assertThat(file).content().doesNotContain("ada-token", "bob-token"));
      }
    }
  }

  @Test
  void readOnlySendsNoWriteAndSaysSo(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      AuditedRun audited = audit(folder, market, ALL_BUT_QUOTES, Map.of("readOnly", true));

      assertThat(market.app.requests()).allMatch(request -> request.startsWith("GET "));
      assertThat(audited.checked()).contains("GET /lots/{id}");
      assertThat(audited.notChecked()).contains("POST /lots: It is a write, and readOnly is set");
    }
  }

  @Test
  void withNoRecordOfItsOwnItUpdatesAndDeletesNothing(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      AuditedRun audited =
          audit(folder, market, "/lots/*", Map.of("excludeOperations", "POST /lots"));

      assertThat(market.app.requests()).allMatch(request -> request.startsWith("GET "));
      assertThat(audited.notChecked())
          .anyMatch(line -> line.startsWith("DELETE /lots/{id}: It changes a record"));
    }
  }

  @Test
  void theExportedCasesLackTheFamiliesThatAreSkipped(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      audit(
          folder,
          market,
          "POST /lots",
          Map.of("audits", "boundary", "boundary.skipCases", "lengths,dates,pairs"));

      JsonNode cases =
          Json.MAPPER.readTree(folder.resolve("out/boundary-cases.json").toFile()).get("cases");
      assertThat(cases.findValuesAsText("family")).containsOnly("numbers");
      assertThat(cases.valueStream().map(JsonNode::toString))
          .contains(
              """
              {"operation":"POST /lots","field":"quantity","family":"numbers",\
              "description":"101, one above the maximum of 100","value":101,\
              "expected":"invalid","outcome":"refused","status":400}\
              """);
    }
  }

  @Test
  void problemDetailsAreDemandedOnlyWhereAsked(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      AuditedRun audited =
          audit(
              folder,
              market,
              "/lots",
              Map.of("audits", "negative", "negative.errorFormat", "RFC9457"));

      assertThat(audited.rules()).containsExactly("minor negative/inconsistent-format");
    }
  }
}
