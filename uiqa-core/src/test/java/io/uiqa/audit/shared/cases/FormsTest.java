package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormsTest {
  @Test
  void eachFaultyFormHasItsFindingsAndTheSoundOnesHaveNone(@TempDir Path folder)
      throws IOException {
    List<String> pages =
        List.of(
            "/sound",
            "/trusting",
            "/short-column",
            "/echoing",
            "/scripted-sound",
            "/scripted-trusting",
            "/scripted-declared");
    List<Map<String, ?>> declared =
        List.of(Map.of("name", "guests", "max", 12), Map.of("name", "gests", "min", 1));
    try (Guestbook book = new Guestbook()) {
      AuditedRun audited =
          AuditedRun.run(
              folder,
              Map.of(
                  "baseUrl",
                  book.app.url("/").toString(),
                  "pages",
                  pages,
                  "negative.skipCases",
                  "oversized",
                  "forms",
                  List.of(Map.of("page", "/scripted-declared", "fields", declared))));

      assertThat(audited.faults()).isEmpty();
      assertThat(audited.checked()).as("%s", audited.notChecked()).hasSameSizeAs(pages);
      assertThat(audited.findings())
          .as("%s", audited.messages())
          .map(
              finding ->
                  finding.get("rule").asText()
                      + " "
                      + finding.findValuesAsText("page")
                      + finding.findValuesAsText("field"))
          .containsExactlyInAnyOrder(
              "negative/client-only-validation [/trusting][guests]",
              "boundary/accepted-invalid [/trusting][guests]",
              "negative/server-error [/short-column][name]",
              "boundary/server-error [/short-column][name]",
              "negative/injection [/echoing][name]",
              "boundary/accepted-invalid [/scripted-declared][guests]",
              "negative/client-only-validation [/scripted-declared][guests]",
              "negative/client-only-validation [/scripted-trusting][guests]");
      assertThat(audited.notChecked())
          .filteredOn(line -> line.contains("declared in forms"))
          .singleElement()
          .asString()
          .contains("gests");
      assertThat(audited.messages())
          .anyMatch(message -> message.contains("hidden maximum of 64 characters for name"));
      assertThat(audited.results().findValuesAsText("request"))
          .noneMatch(command -> command.matches(".*_csrf=[0-9a-f]{8}-.*"));
      Release.check("forms", folder.resolve("out"));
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
                TestApp.send(exchange, 200, "text/html", "<p role=status>Saved, thank you</p>");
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
