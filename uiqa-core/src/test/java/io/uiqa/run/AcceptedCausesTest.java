package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Log;
import io.uiqa.config.Written;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Results;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An operation whose fault is in the baseline gets a second one. */
class AcceptedCausesTest {
  private static final String RULE = "negative/server-error";
  private static final Predicate<JsonNode> APOSTROPHE =
      person -> person.path("name").asText().contains("'");

  @TempDir Path project;
  private final TestApp app = new TestApp().on("/people", this::add).on("/api", this::describe);
  private final List<String> log = new ArrayList<>();
  private volatile List<String> texts = List.of("name", "city");
  private volatile int refusal = 500;
  private volatile Predicate<JsonNode> crashes = person -> false;
  private volatile Predicate<String> unchecked = field -> false;
  private int builds;

  @AfterEach
  void stop() {
    app.close();
  }

  @Test
  void aCrashOnAValidNameIsNotTheAcceptedAnswerToBadInput() {
    String accepted = serverErrors(audit()).get(0).id();
    accept();
    texts = List.of("name", "city", "street");
    assertThat(serverErrors(audit()))
        .map(GroupedFinding::state)
        .containsExactly(GroupedFinding.State.BASELINED);

    crashes = APOSTROPHE;
    Results results = audit();

    GroupedFinding found = serverErrors(results).get(0);
    assertThat(results.verdict().failing()).containsExactly(found.id()).doesNotContain(accepted);
    assertThat(found.message()).contains("for name").doesNotContain("Bad input");
  }

  @Test
  void aSecondCrashInOneFieldIsNewUntilItIsAcceptedAndAgainOnceItWasFixed() {
    Predicate<JsonNode> missing = person -> person.isObject() && !person.has("name");
    refusal = 400;
    crashes = missing;
    audit();
    accept();

    crashes = missing.or(APOSTROPHE);
    Results worse = audit();
    assertThat(worse.verdict().failing()).hasSize(1);
    assertThat(serverErrors(worse).get(0).occurrences().get(0).text()).contains("quote");
    accept();
    assertThat(audit().verdict().failing()).isEmpty();

    crashes = missing;
    audit();
    accept();
    crashes = missing.or(APOSTROPHE);
    assertThat(audit().verdict().failing()).hasSize(1);
  }

  @Test
  void aFurtherUncheckedFieldIsNewThoughOneFindingHoldsThemAll() {
    texts =
        List.of(
            "name", "city", "street", "land", "title", "team", "room", "desk", "mail", "fax",
            "job");
    refusal = 400;
    unchecked = List.of("city", "street", "land", "title", "room")::contains;
    List<String> accepted = audit().findings().stream().map(GroupedFinding::id).toList();
    accept();
    assertThat(audit().newFindings()).isEmpty();

    unchecked = unchecked.or("team"::equals);
    List<GroupedFinding> found = audit().newFindings();

    assertThat(found).isNotEmpty().allMatch(one -> accepted.contains(one.id()));
    assertThat(found.get(0).spreadTo()).isNotEmpty().allMatch(place -> place.contains("team"));
  }

  @Test
  void anEntryOfTheFirstReleaseStillHoldsAllThatItStoodForAndTheLogSaysSo() throws IOException {
    Files.writeString(
        project.resolve("uiqa-baseline.json"),
        """
        {"schemaVersion": 1, "findings": [{"id": "%s", "rule": "%s", "severity": "major",
          "message": "Bad input is answered with a failure.", "operations": ["POST /people"]}]}
        """
            .formatted(Grouping.idOf(RULE, "bad input HTTP 500 JSON with status"), RULE));
    crashes = APOSTROPHE;

    Results results = audit();

    assertThat(serverErrors(results))
        .hasSize(2)
        .allMatch(one -> one.state() == GroupedFinding.State.BASELINED);
    assertThat(results.baseline().matchedByPlace()).isEmpty();
    assertThat(log).anyMatch(line -> line.contains("accept any cause"));
    accept();
    log.clear();
    assertThat(audit().newFindings()).isEmpty();
    assertThat(log).noneMatch(line -> line.contains("accept any cause"));
  }

  private void describe(HttpExchange exchange) throws IOException {
    String document =
        """
        {"openapi": "3.0.3", "info": {"title": "People", "version": "1"}, "paths": {"/people": {
          "post": {"responses": {"204": {"description": "Added"}}, "requestBody": {"required": true,
            "content": {"application/json": {"schema": {"type": "object", "required": [%s],
              "properties": {%s}}}}}}}}}
        """
            .formatted(
                texts.stream().map("\"%s\""::formatted).collect(Collectors.joining(",")),
                texts.stream()
                    .map("\"%s\": {\"type\": \"string\", \"maxLength\": 80}"::formatted)
                    .collect(Collectors.joining(",")));
    TestApp.send(exchange, 200, "application/json", document);
  }

  private void add(HttpExchange exchange) throws IOException {
    int status;
    try {
      JsonNode person = new ObjectMapper().readTree(exchange.getRequestBody().readAllBytes());
      boolean valid =
          texts.stream()
              .filter(unchecked.negate())
              .map(person::path)
              .allMatch(value -> value.isTextual() && value.asText().length() <= 80);
      status = crashes.test(person) ? 500 : valid ? 201 : refusal;
    } catch (IOException unreadable) {
      status = refusal;
    }
    TestApp.send(exchange, status, "application/json", "{\"status\": " + status + "}");
  }

  private static List<GroupedFinding> serverErrors(Results results) {
    return results.findings().stream().filter(one -> one.rule().equals(RULE)).toList();
  }

  private Results audit() {
    Map<String, ?> parameters =
        Map.of(
            "apiBaseUrl", app.url("/").toString(),
            "baseUrl", app.url("/").toString(),
            "openApi", app.url("/api").toString(),
            "negative.bodySize", "20KB");
    Build build = new Build(new Audits(), new Configuration(Written.of(parameters)), host());
    Results results = build.audit(Optional.of("negative"));
    build.summarize(results);
    return results;
  }

  private void accept() {
    new Acceptance(new Configuration(Written.NOTHING), host()).accept();
  }

  private Host host() {
    return new Host(
        new Log((level, line) -> log.add(line)), project, "build" + builds++, true, List.of("mvn"));
  }
}
