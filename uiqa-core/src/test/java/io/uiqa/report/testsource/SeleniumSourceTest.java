package io.uiqa.report.testsource;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.driver.cdp.InstalledDriver;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.network.Reply;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import io.uiqa.run.Audits;
import io.uiqa.testing.TestApp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeleniumSourceTest {
  private static final String HOSTILE = "a\"); */ \\u0022 \n @STEPS@ $1 \u2028";
  private static final String FORM =
      """
      <form onsubmit="%s fetch('/members', { method: 'POST', body: who.value }); return false">
      <input id=who required><button id=join>Join</button></form>
      """;

  @TempDir Path folder;

  private static GroupedFinding finding(String id, String rule, Occurrence place) {
    return new GroupedFinding(
        id, rule, Severity.MAJOR, GroupedFinding.State.NEW, HOSTILE, "", "", List.of(place));
  }

  private void compile(List<GroupedFinding> findings, String baseUrl) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    for (GroupedFinding finding : findings) {
      Path file = folder.resolve("Finding" + finding.id() + "Test.java");
      arguments.add(
          Files.writeString(file, SeleniumSource.of(finding, baseUrl).orElseThrow()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  @Test
  void theTestOfEveryRuleCompilesWithEveryMoveAndWhateverTheAppSays() throws IOException {
    Step field = new Step("fill", HOSTILE, HOSTILE, "", List.of());
    List<Step> steps =
        Stream.of(
                Arrays.stream(Verb.values())
                    .filter(verb -> verb != Verb.PRESS)
                    .map(verb -> new Step(verb, HOSTILE, HOSTILE, HOSTILE)),
                Arrays.stream(Paste.values()).map(text -> Step.of(Verb.PASTE, text)),
                Arrays.stream(Key.values()).map(key -> Step.of(Verb.PRESS, key.label())))
            .flatMap(moves -> moves)
            .map(move -> move.entering(List.of(field)))
            .toList();
    Occurrence place =
        Occurrence.on(HOSTILE)
            .at(HOSTILE, null, HOSTILE, List.of())
            .during(HOSTILE)
            .when(List.of(), List.of(), steps);
    List<RuleDescription> rules =
        new Audits()
            .rules().stream().filter(rule -> !rule.id().matches("(negative|boundary)/.*")).toList();
    assertThat(SeleniumAssertions.knownRules())
        .filteredOn(id -> !id.endsWith("*"))
        .isSubsetOf(rules.stream().map(RuleDescription::id).toList());

    compile(
        IntStream.range(0, rules.size())
            .mapToObj(at -> finding("" + at, rules.get(at).id(), place))
            .toList(),
        "http://localhost/shop/index.html");

    assertThat(SeleniumSource.of(finding("1", "negative/leak", place), "http://localhost"))
        .isEmpty();
  }

  @Test
  void aTestFailsWhileTheFaultIsThereAndPassesOnceItIsMended() throws Exception {
    Step join = new Step(Verb.DOUBLE_CLICK, "button#join", "Join", "");
    List<Step> steps =
        List.of(
            join.as(Verb.FILL_FORM)
                .entering(List.of(new Step("fill", "input#who", "", "Ada", List.of()))),
            join);
    Occurrence place =
        Occurrence.on("/").during("POST /members").when(List.of(), List.of("desktop"), steps);
    try (TestApp app = new TestApp().file("/members", "application/json", "{}")) {
      compile(
          List.of(finding("3f9a1c07", "chaos/duplicate-submit", place)), app.url("/").toString());

      app.page("/", FORM.formatted(""));
      assertThat(run("Finding3f9a1c07Test", "isFreeOfDuplicateSubmit"))
          .get()
          .asString()
          .contains("It was sent more than once");
      app.page("/", FORM.formatted("join.disabled = true;"));
      assertThat(run("Finding3f9a1c07Test", "isFreeOfDuplicateSubmit")).isEmpty();
      assertThat(app.requests()).filteredOn("POST /members"::equals).hasSize(3);
    }
  }

  @Test
  void aTestFailsTheRequestThatTheStepsName() throws Exception {
    String page =
        "<h1>Orders</h1><p id=out></p><script>const call = new XMLHttpRequest(); call.open('GET',"
            + " '/orders/17'); call.onload = () => out.textContent = call.status === 200 ? 'One"
            + " order' : '%s'; call.send()</script>";
    List<Step> steps =
        List.of(
            new Reply(500, "application/json", "{}").asStep(Verb.ANSWER, "GET /orders/{id}"),
            Step.opening("/"));
    Occurrence place =
        Occurrence.on("/").during("GET /orders/{id}").when(List.of(), List.of(), steps);
    try (TestApp app = new TestApp().file("/orders/17", "application/json", "{}")) {
      compile(List.of(finding("1", "errors/silent-failure", place)), app.url("/").toString());

      app.page("/", page.formatted(""));
      assertThat(run("Finding1Test", "isFreeOfSilentFailure"))
          .get()
          .asString()
          .contains("Nothing tells the user");

      app.page("/", page.formatted("The order could not be loaded"));
      assertThat(run("Finding1Test", "isFreeOfSilentFailure")).isEmpty();
    }
  }

  @Test
  void theTestOfABrokenPageFailsUntilThePageShows() throws Exception {
    Occurrence place =
        Occurrence.on("/report")
            .during("GET /report")
            .when(List.of(), List.of(), List.of(Step.opening("/report")));
    try (TestApp app = new TestApp().status("/report", 500)) {
      compile(List.of(finding("2", "errors/broken-page", place)), app.url("/").toString());

      assertThat(run("Finding2Test", "isFreeOfBrokenPage"))
          .get()
          .asString()
          .contains("The page answers with an error");
      app.page("/report", "<h1>Report</h1>");
      assertThat(run("Finding2Test", "isFreeOfBrokenPage")).isEmpty();
    }
  }

  /** Gives what the test has thrown. */
  private Optional<Throwable> run(String name, String method) throws Exception {
    System.setProperty("webdriver.chrome.driver", InstalledDriver.path().toString());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Constructor<?> constructor = loader.loadClass(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      Object test = constructor.newInstance();
      call(test, "startBrowser");
      try {
        call(test, method);
        return Optional.empty();
      } catch (InvocationTargetException failed) {
        return Optional.ofNullable(failed.getCause());
      } finally {
        call(test, "stopBrowser");
      }
    } finally {
      System.clearProperty("webdriver.chrome.driver");
    }
  }

  private static void call(Object test, String name) throws ReflectiveOperationException {
    Method method = test.getClass().getDeclaredMethod(name);
    method.setAccessible(true);
    method.invoke(test);
  }
}
