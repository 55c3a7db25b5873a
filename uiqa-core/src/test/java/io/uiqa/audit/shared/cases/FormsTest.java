package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpHandler;
import io.uiqa.input.schema.Json;
import io.uiqa.testing.Members;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms in the browser. {@code -Dfixtures=.} takes all editions, as RulesTest always does. */
class FormsTest {
  private static final List<String> ALL =
      List.of(
          "/sound",
          "/trusting",
          "/short-column",
          "/echoing",
          "/scripted-sound",
          "/scripted-trusting",
          "/scripted-declared");
  private static final Pattern CHOSEN =
      Pattern.compile(System.getProperty("fixtures", "/trusting|/short-column|/scripted-declared"));

  private static Map<String, Object> parameters(Guestbook book, List<String> pages) {
    List<Map<String, ?>> declared =
        List.of(Map.of("name", "guests", "max", 12), Map.of("name", "gests", "min", 1));
    return new HashMap<>(
        Map.of(
            "baseUrl",
            book.app.url("/").toString(),
            "pages",
            pages,
            "negative.skipCases",
            "oversized",
            "forms",
            List.of(Map.of("page", "/scripted-declared", "fields", declared))));
  }

  @Test
  void eachFaultyFormHasItsFindingsAndTheSoundOnesHaveNone(@TempDir Path folder)
      throws IOException {
    List<String> pages = ALL.stream().filter(CHOSEN.asPredicate()).toList();
    assumeFalse(pages.isEmpty());
    try (Guestbook book = new Guestbook()) {
      StoredCases.BOTH.forEach(audit -> audit.update("forms", folder, parameters(book, ALL)));
      Map<String, Object> parameters = parameters(book, pages);
      // With a budget, the cases go out in batches and in another order.
      parameters.put("timeBudget", "20m");
      AuditedRun audited = AuditedRun.run(folder, parameters);

      assertThat(audited.faults()).isEmpty();
      assertThat(audited.checked()).as("%s", audited.notChecked()).hasSameSizeAs(pages);
      assertThat(audited.findings())
          .as("%s", audited.messages())
          .allSatisfy(
              finding ->
                  assertThat(finding.at("/occurrences/0/steps").findValuesAsText("action"))
                      .containsExactly("open", "fill-form", "fill", "fill", "send"))
          .map(
              finding ->
                  finding.get("rule").asText()
                      + " "
                      + finding.findValuesAsText("page")
                      + finding.findValuesAsText("field"))
          .containsExactlyInAnyOrderElementsOf(
              Guestbook.FINDINGS.stream()
                  .filter(one -> pages.contains(StringUtils.substringBetween(one, "[", "]")))
                  .toList());
      assertThat(audited.notChecked())
          .filteredOn(line -> line.contains("declared in forms"))
          .anyMatch(line -> line.contains("gests"))
          .hasSize(pages.contains("/scripted-declared") ? 1 : 2);
      assertThat(audited.results().toString()).doesNotContainPattern("_csrf=[0-9a-f]{8}-");
      if (pages.equals(ALL)) {
        Release.check("forms", folder.resolve("out"));
      }
    }
  }

  @Test
  void aReleasedFindingReplays(@TempDir Path folder) throws IOException {
    Release.Run stored = new Release("forms").runs().get(0);
    String id =
        stored.results().findings().stream()
            .filter(
                one ->
                    one.rule().endsWith("client-only-validation")
                        && one.pages().contains("/trusting"))
            .findFirst()
            .orElseThrow()
            .id();
    Files.copy(
        stored.folder().resolve("findings.json"),
        Files.createDirectory(folder.resolve("out")).resolve("findings.json"));
    try (Guestbook book = new Guestbook()) {
      assertThat(
              AuditedRun.replay(folder, Map.of("baseUrl", book.app.url("/").toString()), id)
                  .verdict()
                  .reasons())
          .containsExactly("The finding " + id + " is still there.");
    }
  }

  /** The page's token serves until the last case of negative, which holds markup, has come. */
  @Test
  void theApiGetsTheSignInAndAFormWhoseTokenIsUsedUpIsCapturedAgain(@TempDir Path folder)
      throws IOException {
    Members members = new Members();
    AtomicInteger token = new AtomicInteger();
    String form =
        """
        <form><input name=name required maxlength=20 aria-label=Name><button>Save</button></form>
        <script>document.forms[0].onsubmit = (event) => {
          event.preventDefault();
          const body = new URLSearchParams(new FormData(event.target));
          fetch("/save", { method: "POST", headers: { "X-Csrf": "%d" }, body });
        };</script>
        """;
    HttpHandler stranger = exchange -> TestApp.send(exchange, 401, "text/plain", "Sign in");
    try (TestApp app = new TestApp()) {
      app.page("/login", Members.FORM)
          .on("/session", members.byCookie("/", "login"))
          .on(
              "/",
              members.only(
                  exchange -> Members.html(form.formatted(token.get())).handle(exchange),
                  Members.redirect("login")))
          .on(
              "/search",
              members.only(
                  exchange -> TestApp.send(exchange, 200, "application/json", "[]"), stranger))
          .on(
              "/save",
              exchange -> {
                String body =
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                boolean valid =
                    exchange.getRequestHeaders().getFirst("X-Csrf").equals(token.toString());
                token.addAndGet(body.contains("onclick") ? 1 : 0);
                TestApp.send(
                    exchange,
                    valid && body.matches("name=[^&]{1,20}") ? 201 : 403,
                    "application/json",
                    "{}");
              });
      Map<String, ?> search =
          Map.of("operation", "GET /search", "fields", List.of(Map.of("name", "q")));

      AuditedRun audited =
          AuditedRun.run(
              folder,
              Map.of(
                  "baseUrl",
                  app.url("/").toString(),
                  "login",
                  Map.of("page", "login", "username", "ada", "password", Members.PASSWORD),
                  "endpoints",
                  List.of(search),
                  "negative.skipCases",
                  "oversized"));

      assertThat(token).hasPositiveValue();
      assertThat(audited.results().get("audits"))
          .hasSize(2)
          .allSatisfy(
              audit ->
                  assertThat(Json.texts(audit.get("subjects")))
                      .as("%s", audited.notChecked())
                      .containsExactly(
                          "GET /search",
                          "POST /save (the form on /)",
                          "POST /session (the form on /login#as=visitor)"));
    }
  }

  /** The form goes once the server has had a write, as that of a first-time setup does. */
  @Test
  void aFormThatIsGoneIsListedAndAPasswordFromValuesIsInNoCommand(@TempDir Path folder)
      throws IOException {
    // The explorer sends it first.
    AtomicInteger writes = new AtomicInteger();
    String form =
        "<form method=post action=/save><input name=name required maxlength=20><input"
            + " name=passphrase><button>Save</button></form>";
    try (TestApp app = new TestApp()) {
      app.page("/", "<a href=setup>Set up</a>")
          .on(
              "/setup",
              exchange -> TestApp.send(exchange, writes.get() > 1 ? 404 : 200, "text/html", form))
          .on(
              "/save",
              exchange -> {
                writes.incrementAndGet();
                String sent =
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                TestApp.send(
                    exchange,
                    200,
                    "text/html",
                    sent.startsWith("name=&")
                        ? "<p class=error>Enter a name"
                        : "<p role=status>Saved, thank you");
              });

      AuditedRun audited =
          AuditedRun.run(
              folder,
              Map.of(
                  "baseUrl",
                  app.url("/").toString(),
                  "audits",
                  "negative",
                  "negative.skipCases",
                  "oversized",
                  "values",
                  List.of(Map.of("field", "passphrase", "text", "h0rse&staple"))));

      assertThat(audited.notChecked())
          .anyMatch(line -> line.endsWith("could not be tried in the form. Answers with HTTP 404"));
      assertThat(audited.results().findValuesAsText("request"))
          .anyMatch(command -> command.contains("passphrase=***"))
          .noneMatch(command -> command.contains("h0rse"));
    }
  }
}
