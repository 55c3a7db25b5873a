package io.uiqa.run;

import static io.uiqa.testing.Members.html;
import static io.uiqa.testing.Members.redirect;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Written;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verdicts of whole builds on apps that are broken in part, or altogether. */
class BlindBuildTest {
  @AutoClose private final TestApp app = new TestApp();
  @TempDir private Path project;

  private Results audit(String audit, Map<String, String> more) {
    Map<String, Object> all = new HashMap<>(more);
    all.put("baseUrl", app.url("/").toString());
    Host host =
        new Host(
            Given.logInto(new ArrayList<>()),
            project,
            "build" + System.nanoTime(),
            true,
            List.of());
    return new Build(new Audits(), new Configuration(Written.of(all)), host)
        .audit(Optional.of(audit));
  }

  @Test
  void aMissingBundleIsAnErrorAlsoWhereOnlyTheAuditOpensThePage() {
    app.page("/", "<div id=root></div><script src=app.js></script>");

    Verdict verdict = audit("onboarding", Map.of("pages", "/")).verdict();

    assertThat(verdict.status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(verdict.reasons()).singleElement().asString().contains("blank", "/app.js");
  }

  @Test
  void aPageThatReadOnlyLeavesBlankIsNotBrokenAndAloneItIsAnErrorThatSaysSo() {
    app.page("/", "<a href=view>View</a>")
        .page(
            "/view",
            "<body><script>fetch('ui', { method: 'POST' }).then(() =>"
                + " document.body.append('Hi'))</script>");

    Results among = audit("errors", Map.of("readOnly", "true"));
    Results alone = audit("errors", Map.of("readOnly", "true", "pages", "/view"));

    assertThat(among.findings()).noneMatch(one -> one.rule().equals("errors/broken-page"));
    assertThat(among.audits().get(0).notChecked())
        .anyMatch(one -> one.reason().startsWith("It stays blank, since uiqa kept back POST /ui"));
    assertThat(alone.verdict().reasons())
        .singleElement()
        .asString()
        .contains("Every page is blank", "POST /ui", "readOnly");
  }

  @Test
  void aSessionThatEndsAfterTheFirstOfElevenPagesIsOneError() {
    AtomicBoolean ended = new AtomicBoolean();
    List<String> others = "abcdefghij".chars().mapToObj("/%c"::formatted).toList();
    app.page("/login", "<input type=password>")
        .on("/", exchange -> (ended.get() ? redirect("/login") : html("Home")).handle(exchange));
    for (String path : others) {
      app.on(
          path,
          exchange -> {
            ended.set(true);
            redirect("/login").handle(exchange);
          });
    }

    Verdict verdict =
        audit(
                "responsive",
                Map.of(
                    "pages",
                    "/," + String.join(",", others),
                    "cookies",
                    "sid=of-ada",
                    "threads",
                    "1"))
            .verdict();

    assertThat(verdict.status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(verdict.reasons())
        .singleElement()
        .asString()
        .contains("The session ended", "cookies");
  }

  @Test
  void anAppThatHangsForGoodIsOneError() {
    AtomicBoolean hangs = new AtomicBoolean();
    app.on(
        "*",
        exchange -> {
          hangs.compareAndSet(false, exchange.getRequestURI().getPath().equals("/b"));
          if (hangs.get()) {
            // Closing the app interrupts it.
            LockSupport.parkNanos(Duration.ofMinutes(5).toNanos());
          }
          html("<a href=a>A</a> <a href=b>B</a> <a href=c>C</a> <a href=d>D</a>"
                  + exchange.getRequestURI())
              .handle(exchange);
        });

    Verdict verdict =
        audit("errors", Map.of("pageTimeout", "3s", "startTimeout", "1s", "threads", "1"))
            .verdict();

    assertThat(verdict.status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(verdict.reasons()).singleElement().asString().contains("stopped answering");
    // The next page may be begun while the run ends, but it is not waited for.
    assertThat(app.requests()).doesNotContain("GET /d");
  }

  @Test
  void brokenPagesAreFoundOnceEachAndReplayed() {
    AtomicBoolean warm = new AtomicBoolean();
    app.page(
            "/",
            """
            <a href=report>Report</a> <a href="item?id=3">Item</a> <a href=gone>Gone</a>
            <a href=blank>Blank</a> <a href=cold>Cold</a> <a href=admin>Admin</a>
            <a href=part onclick="this.after('Loaded'); return false">Part</a>
            <button onclick="location = 'chart'">Chart</button>
            <button onclick="fetch('sum').then(() => location = 'oops')">Sum</button>
            """)
        .status("/report", 500)
        .on("/item", exchange -> exchange.sendResponseHeaders(500, -1))
        .page("/blank", "<script>null.draw()</script>")
        .on(
            "/cold",
            exchange -> TestApp.send(exchange, warm.getAndSet(true) ? 200 : 503, "text/html", "Hi"))
        .status("/admin", 403)
        .status("/part", 500)
        .status("/chart", 500)
        .status("/oops", 500);

    List<GroupedFinding> found = audit("errors", Map.of()).findings();

    assertThat(found)
        .filteredOn(one -> one.rule().equals("errors/broken-page"))
        .map(one -> one.severity() + " " + one.message())
        .containsExactlyInAnyOrder(
            "major The page /report, which / leads to, answers with HTTP 500.",
            "major The page /chart, which / leads to, answers with HTTP 500.",
            "major The page /item?id=3, which / leads to, answers with HTTP 500.",
            "major The page /blank stays blank: a script throws \"TypeError: Cannot read properties"
                + " of null (reading 'draw')\".",
            "minor The page /gone, which / leads to, answers with HTTP 404.");

    String id =
        found.stream().filter(one -> one.pages().contains("/blank")).findFirst().orElseThrow().id();
    app.page("/", "<a href=blank>Blank</a>");
    assertThat(audit("errors", Map.of("finding", id)).verdict().failing()).containsExactly(id);
    app.page("/blank", "Drawn");
    assertThat(audit("errors", Map.of("finding", id)).verdict().status())
        .isEqualTo(Verdict.Status.PASSED);
  }
}
