package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists that the server draws, as the account that a journey has just made sees them. */
class NewAccountTest {
  private static final String MENU =
      "<!doctype html><nav><a href=/orders>Orders</a> <a href=/notes>Notes</a> <a"
          + " href=/bills>Bills</a> <a href=/tips>Tips</a></nav>";
  private static final String TABLE = "<table><thead><tr><th>Plant<th>Town<tbody>%s</table>";
  private static final String ROWS =
      "<tr><td>Staghorn fern<td>Bath<tr><td>Peat moss<td>Leeds<tr><td>Liverwort<td>York";

  private final List<String> signUps = new CopyOnWriteArrayList<>();
  @TempDir Path project;

  private static List<Map<String, ?>> journeys(String name) {
    return List.of(
        Map.of(
            "name",
            "join",
            "signUp",
            true,
            "steps",
            List.of(
                Map.of("open", "/join"),
                Map.of("fill", Map.of("selector", "input", "value", name)),
                Map.of("click", "button"))));
  }

  private static String cookieOf(HttpExchange exchange) {
    return Objects.toString(exchange.getRequestHeaders().getFirst("Cookie"), "");
  }

  private static HttpHandler list(String ofAda, String ofOthers) {
    return exchange ->
        TestApp.send(
            exchange,
            200,
            "text/html",
            MENU + "<h1>Yours</h1>" + (cookieOf(exchange).contains("who=ada") ? ofAda : ofOthers));
  }

  private void signUp(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    signUps.add(cookieOf(exchange) + body);
    exchange.getResponseHeaders().set("Set-Cookie", body + "; Path=/");
    exchange.getResponseHeaders().set("Location", "/tips");
    exchange.sendResponseHeaders(303, -1);
  }

  @Test
  void eachVisitSignsUpAnewAndFindsTheListsThatAreBlank() {
    String full = TABLE.formatted(ROWS);
    try (TestApp app =
        new TestApp()
            .page(
                "/join",
                "<form method=post action=/accounts><input name=who><button>Join</button></form>")
            .on("/accounts", this::signUp)
            .on("/orders", list(full, ""))
            .on("/notes", list(full, "<p>No notes yet. <a href=/tips>Add the first</a>"))
            .on("/bills", list(TABLE.formatted(""), TABLE.formatted("")))
            .on("/tips", list(full, full))) {
      OnboardingRun run =
          OnboardingRun.run(
              app,
              project,
              Map.of(
                  "pages",
                  "/orders,/notes,/bills,/tips",
                  "cookies",
                  "who=ada",
                  "journeys",
                  journeys("{unique}")));

      assertThat(run.findings())
          .map(finding -> finding.rule() + " " + finding.pages())
          .containsExactlyInAnyOrder(
              "onboarding/empty-state-blank [/orders]", "onboarding/empty-state-blank [/bills]");
      assertThat(run.seen().subjects())
          .contains("The empty state of a new account's list on /notes");
      assertThat(run.gaps())
          .anyMatch(gap -> gap.matches(".* on /tips.*a new account has entries too"));
      assertThat(signUps)
          .hasSizeGreaterThan(2)
          .doesNotHaveDuplicates()
          .allMatch(sent -> sent.matches("who=uiqa[a-z]{8}"));
    }
  }

  @Test
  void aSignUpUnderOneNameIsRefused() {
    assertThatThrownBy(
            () ->
                new Settings(Written.of(Map.of("journeys", journeys("ada"))), Parameters.ALL)
                    .get(Parameters.JOURNEYS))
        .hasMessageContaining("Write {unique} into");
  }
}
