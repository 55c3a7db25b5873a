package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.responsive.ResponsiveAudit;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.config.Written;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Verdict;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import io.uiqa.testing.Given;
import io.uiqa.testing.TestApp;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The parameter {@code reset}, and findings on pages that are there only because uiqa made a
 * record.
 */
class FreshDataTest {
  private static final String HEAD =
      "<!doctype html><meta name=viewport content='width=device-width'>";
  private static final String FORM =
      "<h1>Notes</h1><form method=post action=/notes><label>Title <input name=title"
          + " required></label><button>Create</button></form>";

  @TempDir Path project;
  @AutoClose private final TestApp app = new TestApp();
  private final Map<String, String> notes = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger(6);
  private final List<String> log = new CopyOnWriteArrayList<>();

  @BeforeEach
  void serveNotes() {
    app.page("/", HEAD + FORM)
        .on(
            "/notes",
            exchange -> {
              String path = "/notes/" + ids.incrementAndGet();
              notes.put(
                  path,
                  new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
              exchange.getResponseHeaders().set("Location", path);
              exchange.sendResponseHeaders(303, -1);
            })
        .on(
            "/test/reset",
            exchange -> {
              notes.clear();
              exchange.sendResponseHeaders(204, -1);
            })
        .on(
            "*",
            exchange -> {
              boolean known = notes.containsKey(exchange.getRequestURI().getPath());
              TestApp.send(
                  exchange,
                  known ? 200 : 404,
                  "text/html",
                  HEAD
                      + (known
                          ? "<article><p id=note style='width: 600px; background: tan'>A"
                              + " note</article>"
                          : "<h1>No such note</h1>"));
            });
  }

  /** Writes once, and tells which of the map's pages it could open. */
  private record Writing(String id, List<RuleDescription> rules, List<Setting<?>> settings)
      implements Audit {
    Writing(String id) {
      this(id, List.of(), List.of());
    }

    @Override
    public Demand demand(Settings given, Path baseDirectory) {
      return Demand.ofRequests(5, false);
    }

    @Override
    public Supplier<Observations> plan(AuditContext context) {
      List<Page> pages = context.map().pages();
      Planned<List<String>> opened =
          context
              .experiments()
              .submit(
                  Experiment.of(
                      id,
                      Experiment.Phase.WRITE,
                      session ->
                          pages.stream()
                              .filter(
                                  page -> session.enter(State.of(page, Screen.DESKTOP)).isEmpty())
                              .map(Page::path)
                              .toList()));
      return () -> new Observations(opened.result().orElse(List.of()), List.of(), true, List.of());
    }
  }

  private Results run(Map<String, ?> parameters) {
    Written written =
        Written.of(parameters)
            .with("baseUrl", app.url("/").toString())
            .with("responsive.maxWidth", "700");
    Host host =
        new Host(Given.logInto(log), project, UUID.randomUUID().toString(), true, List.of("mvn"));
    Audits audits =
        new Audits(List.of(new ResponsiveAudit(), new Writing("first"), new Writing("second")));
    return new Build(audits, new Configuration(written), host).audit(Optional.empty());
  }

  @Test
  void eachAuditThatWritesGetsTheExplorersRecordsOnFreshDataAndAFindingOnOneReplaysUnderItsNewId() {
    Results results = run(Map.of("reset.url", "/test/reset"));

    assertThat(results.audits())
        .allSatisfy(audit -> assertThat(audit.subjects()).contains("/notes/7"));
    assertThat(app.requests())
        .filteredOn(request -> request.startsWith("POST"))
        .containsExactly("POST /notes", "POST /test/reset", "POST /notes", "POST /test/reset");
    assertThat(notes).isEmpty();
    GroupedFinding overflow =
        results.findings().stream()
            .filter(one -> one.rule().endsWith("horizontal-overflow"))
            .findFirst()
            .orElseThrow();
    Step creation = overflow.occurrences().get(0).steps().get(0);
    assertThat(creation.verb()).isEqualTo(Verb.CREATE);
    assertThat(creation.fields())
        .map(Step::toString)
        .containsExactly("opening '/'", "filling in the form of 'Create'", "clicking 'Create'");
    assertThat(project.resolve("target/uiqa/index.html"))
        .content(StandardCharsets.UTF_8)
        .containsSubsequence("<bdi>creating a record on", "<bdi>typing", "<bdi>clicking");

    notes.put("/notes/1", "Left by somebody");
    Results replay = run(Map.of("reset.url", "/test/reset", "finding", overflow.id()));

    assertThat(replay.verdict().reasons())
        .containsExactly("The finding " + overflow.id() + " is still there.");
    assertThat(notes).containsOnlyKeys("/notes/9");
    assertThat(Url.decode(notes.get("/notes/9").replace('+', ' ')))
        .isEqualTo("title=" + creation.fields().get(1).fields().get(0).value());
  }

  @Test
  void anotherRecordStandsInForASeededOneThatHasGotAnotherId() {
    notes.put("/notes/41", "Seeded");
    app.page("/", HEAD + "<a href=/all>All</a>")
        .page("/all", HEAD + "<h1><a href=/notes/41>First</a></h1>");
    String id =
        run(Map.of("audits", "responsive")).findings().stream()
            .filter(one -> one.rule().endsWith("horizontal-overflow"))
            .findFirst()
            .orElseThrow()
            .id();

    notes.clear();
    notes.put("/notes/52", "Seeded");
    app.page("/all", HEAD + "<h1><a href=/notes/52>First</a></h1>");

    assertThat(run(Map.of("finding", id)).verdict().failing()).containsExactly(id);
  }

  private Reset reset(Map<String, ?> parameters) {
    Settings settings = new Settings(Written.of(parameters), Parameters.ALL);
    return new Reset(
        settings,
        new Safety(app.url("/"), settings),
        new Host(Given.logInto(log), project, "build", true, List.of()));
  }

  private Reset shell(String script, String patience) {
    return reset(
        Map.of(
            "reset.command",
            "sh",
            "reset.arguments",
            List.of("-c", script, "a, b; hunter2"),
            "startTimeout",
            patience));
  }

  @Test
  void aCommandRunsInTheProjectWithEachArgumentAsItWasWritten() {
    shell("printf %s \"$0\" > done", "60s").run();

    assertThat(project.resolve("done")).hasContent("a, b; hunter2");
  }

  @Test
  void aResetThatFailsSaysHowAndKeepsItsArgumentsToItself() {
    assertThatThrownBy(shell("echo No such table; exit 3", "60s")::run)
        .hasMessageContainingAll("sh ended with 3", "No such table")
        .hasMessageNotContaining("hunter2");
    assertThatThrownBy(shell("sleep 600", "100ms")::run)
        .hasMessageContaining("did not end within 100ms");
    assertThatThrownBy(reset(Map.of("reset.command", "no-such-program --all"))::run)
        .hasMessageContainingAll("could not be started", "reset.arguments");
    app.redirect("/guarded", "/login");
    assertThatThrownBy(reset(Map.of("reset.url", "/guarded"))::run)
        .hasMessageContaining("POST /guarded gave HTTP 302");
  }

  @Test
  void aFailedResetFailsTheRunBeforeTheNextAuditWrites() {
    Results results = run(Map.of("reset.url", "/missing", "audits", "first,second", "pages", "/"));

    assertThat(results.verdict().status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(results.verdict().reasons())
        .singleElement()
        .asString()
        .contains("The reset failed: POST /missing gave HTTP 404");
    assertThat(results.audits())
        .map(AuditResult::subjects)
        .containsExactly(List.of("/"), List.of());
  }

  @Test
  void aResetThatCannotWorkIsRefusedAtOnce() {
    assertThatThrownBy(() -> reset(Map.of("reset.url", "/a", "reset.command", "b")))
        .hasMessageContaining("a url or a command");
    assertThatThrownBy(() -> reset(Map.of("reset.arguments", "b")))
        .hasMessageContaining("Set reset.command");
    assertThatThrownBy(() -> reset(Map.of("reset.url", "http://127.0.0.1:1/a")))
        .hasMessageContaining("is not the app's");
    assertThat(reset(Map.of("reset.url", "/test/reset", "readOnly", true)).isSet()).isFalse();
  }

  @Test
  void nothingElseCallsTheAddressOfTheReset() {
    Safety safety =
        new Safety(app.url("/"), Given.settings("reset.url=/seed", "allowDestructive=true"));
    Request post = new Request("POST", app.url("/seed"), Request.Kind.DATA, Map.of(), "");

    assertThat(safety.objection(post)).hasValue("It is reset.url");
    assertThat(safety.resetting().objection(post)).isEmpty();
  }
}
