package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Budget;
import io.uiqa.input.schema.Json;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.report.BaselineFile;
import io.uiqa.report.OutputDirectory;
import io.uiqa.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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

  private static Map<String, Object> parameters(
      Market market, String operations, Map<String, ?> more) {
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
    return parameters;
  }

  private static Map<String, Object> parameters(Market market, MarketFault fault) {
    String slow = fault == MarketFault.SLOW_REFUSAL ? Market.SLOW.toMillis() - 100 + "ms" : "5s";
    return parameters(
        market, fault.operations, Map.of("audits", fault.audit(), "negative.slowAfter", slow));
  }

  private static AuditedRun audit(
      Path folder, Market market, String operations, Map<String, ?> more) throws IOException {
    AuditedRun audited = AuditedRun.run(folder, parameters(market, operations, more));
    assertThat(audited.faults()).isEmpty();
    return audited;
  }

  @ParameterizedTest
  @EnumSource(MarketFault.class)
  void aFaultGivesItsFindingsAndNoOtherAndEachReplaysOnFreshData(
      MarketFault fault, @TempDir Path folder) throws IOException {
    try (Market market = new Market(fault)) {
      StoredCases.of(fault.audit()).update(fault.name(), folder, parameters(market, fault));
    }
    try (Market market = new Market(fault)) {
      AuditedRun audited = audit(folder, market, fault.operations, parameters(market, fault));

      assertThat(audited.rules())
          .as("%s: %s %s", fault, audited.messages(), audited.notChecked())
          .containsExactlyInAnyOrderElementsOf(fault.findings);
      assertThat(audited.messages()).anyMatch(message -> message.contains(fault.words));
      assertThat(audited.results().get("findings").findValuesAsText("request"))
          .isNotEmpty()
          .allMatch(command -> command.contains("curl -i"));
      Release.check("market/" + fault, folder.resolve("out"));
      for (JsonNode finding : audited.findings()) {
        try (Market fresh = new Market(fault)) {
          String id = finding.get("id").asText();
          assertThat(AuditedRun.replay(folder, parameters(fresh, fault), id).verdict().reasons())
              .containsExactly("The finding " + id + " is still there.");
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = MarketFault.class,
      names = {
        "CATCH_ALL",
        "JOINS_SQL",
        "POISONED",
        "SHORT_COLUMN",
        "ONE_TOO_FEW",
        "PAGES_OVERLAP"
      })
  void aBudgetThatSufficesChangesNoFinding(MarketFault fault, @TempDir Path folder)
      throws IOException {
    try (Market market = new Market(fault)) {
      Map<String, Object> parameters = parameters(market, fault);
      parameters.put("timeBudget", "20m");

      assertThat(AuditedRun.run(folder, parameters).rules())
          .containsExactlyInAnyOrderElementsOf(fault.findings);
      Release.check("market/" + fault, folder.resolve("out"));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = MarketFault.class,
      names = {"CATCH_ALL_AND_ANOTHER", "JOINS_SQL", "SHORT_COLUMN", "ANY_KIND"})
  void anotherSeedFindsNoCauseThatWasNotAccepted(MarketFault fault, @TempDir Path folder)
      throws IOException {
    try (Market market = new Market(fault)) {
      Map<String, Object> parameters = parameters(market, fault);
      AuditedRun.run(folder, parameters);
      Results first = new OutputDirectory(folder.resolve("out")).read().orElseThrow();
      new BaselineFile(folder.resolve("uiqa-baseline.json")).write(Baseline.EMPTY.accepting(first));
    }
    try (Market market = new Market(fault)) {
      Map<String, Object> parameters = parameters(market, fault);
      parameters.put("seed", 7);
      assertThat(AuditedRun.run(folder, parameters).findings())
          .isNotEmpty()
          .map(one -> one.get("state").asText() + one.path("spreadTo"))
          .containsOnly("baselined");
    }
  }

  @Test
  void withABudgetEachOperationGetsItsMostTellingCasesBeforeAnyGetsMore(@TempDir Path folder)
      throws IOException {
    try (Market market = new Market()) {
      audit(
          folder,
          market,
          "POST /lots,/search",
          Map.of("audits", "negative", "timeBudget", "20m", "negative.skipCases", "conflicts"));

      List<String> requests = market.app.requests();
      assertThat(
              requests.stream()
                  .takeWhile(one -> !one.startsWith("GET /search"))
                  .filter("POST /lots"::equals))
          .hasSizeBetween(8, 20);
      assertThat(requests).filteredOn("POST /lots"::equals).hasSizeGreaterThan(100);
    }
  }

  @Test
  void whenTheBudgetEndsTheRestIsListedAndAllRecordsAreDeleted(@TempDir Path folder)
      throws IOException {
    try (Market market = new Market()) {
      market.delay = Duration.ofMillis(60);

      AuditedRun audited =
          audit(
              folder,
              market,
              "/lots/*/bids,/lots/*",
              Map.of("timeBudget", "3s", "negative.concurrency", 2));

      assertThat(audited.results().get("audits").get(0).get("status").asText())
          .isEqualTo("incomplete");
      assertThat(audited.notChecked()).anyMatch(line -> line.contains(Budget.NOT_REACHED));
      assertThat(market.lots()).hasSize(1);
    }
  }

  @Test
  void theStepsCreateTheParentAndAReplaySendsLittleMoreThanTheCase(@TempDir Path folder)
      throws IOException {
    MarketFault fault = MarketFault.ZERO_BIDS;
    try (Market market = new Market(fault);
        Market fresh = new Market(fault)) {
      JsonNode finding = AuditedRun.run(folder, parameters(market, fault)).findings().get(0);
      JsonNode steps = finding.at("/occurrences/0/steps");

      assertThat(steps.findValuesAsText("action")).containsExactly("send", "send");
      assertThat(steps.at("/0/label").asText()).isEqualTo("POST /lots");
      assertThat(steps.at("/1/label").asText()).matches("POST /lots/\\d+/bids");
      assertThat(steps.at("/1/value").asText()).isEqualTo("{\"amount\":0}");

      Map<String, Object> everywhere = parameters(fresh, "/**", Map.of());
      Results replay = AuditedRun.replay(folder, everywhere, finding.get("id").asText());

      assertThat(replay.verdict().status()).isEqualTo(Verdict.Status.FAILED);
      assertThat(replay.audits().get(0).subjects()).containsExactly("POST /lots/{id}/bids");
      assertThat(fresh.app.requests())
          .noneMatch(one -> one.matches(".*(/search|/report|-?\\d{5,}/bids).*"));
    }
  }

  @Test
  void theSoundApiHasNoFindingAndIsLeftAsItWas(@TempDir Path folder) throws IOException {
    try (Market market = new Market()) {
      StoredCases.BOTH.forEach(
          audit ->
              audit.update(
                  "sound", folder, parameters(market, "/**", Map.of("negative.maxOversized", 9))));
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
