package io.uiqa.audit.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.uiqa.api.Severity;
import io.uiqa.audit.Observations;
import io.uiqa.config.Settings;
import io.uiqa.config.Written;
import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Sighting;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsAuditTest {
  @Test
  void allFailuresOfARequestShareOneEntryAndAStockPageIsKnown() throws IOException {
    try (TestApp app = FixtureApp.start()) {
      app.on(
          "/uiqa-no-such-page",
          exchange -> TestApp.send(exchange, 404, FixtureApp.HTML, FixtureApp.WHITELABEL));
      Observations seen =
          FixtureApp.audit(
              app,
              "pages=/sound-alert.html",
              "errors.failures=400,401,403,404,422,429,500,502,503,504,refused,timeout,offline");

      assertThat(seen.sightings())
          .extracting(Sighting::rule, Sighting::cause)
          .containsExactly(tuple("errors/default-page", "Spring Boot"));
      CatalogueEntry alert =
          seen.catalogue().entries().stream()
              .filter(entry -> entry.kind().equals("alert"))
              .findFirst()
              .orElseThrow();
      assertThat(alert.triggers().get(0).provocations())
          .containsExactly(
              "400", "401", "403", "404", "422", "429", "500", "502", "503", "504", "refused",
              "timeout", "offline");
      assertThat(alert.triggers().get(0).response()).startsWith("400 {\"fault\":");
      assertThat(seen.catalogue().pictures()).containsKey(alert.screenshot());
      assertThat(app.requests())
          .as("only the real answers were asked for")
          .filteredOn("GET /api/sound-alert/items"::equals)
          .hasSizeLessThan(6);
    }
  }

  @Test
  void readOnlySendsNoInputAndAnUnknownAddressThatShowsNothingIsSilent() throws IOException {
    try (TestApp app = FixtureApp.start()) {
      app.page("/uiqa-no-such-page", "<div id=root></div>");
      Observations seen =
          FixtureApp.audit(app, "pages=/sound-form.html", "readOnly=true", "errors.widths=320");

      assertThat(app.requests()).noneMatch(request -> request.startsWith("POST"));
      assertThat(seen.notChecked())
          .extracting(NotChecked::subject)
          .contains("POST /api/sound-form/subscribers");
      assertThat(seen.catalogue().entries())
          .extracting(CatalogueEntry::text)
          .contains("Enter your email address.");
      assertThat(seen.sightings())
          .extracting(Sighting::rule, Sighting::severity, one -> one.occurrence().page())
          .containsExactly(tuple("errors/silent-failure", Severity.MAJOR, "/uiqa-no-such-page"));
    }
  }

  @Test
  void thePageOfARecordThatDoesNotExistMustNotBeItsLabelsAlone() throws IOException {
    String record = "<h1>Fern</h1><dl><dt>Name<dd>%s<dt>Height<dd>%s</dl><button>Edit</button>";
    try (TestApp app = FixtureApp.start()) {
      app.page("/ferns/1", record.formatted("Polypody", "30 cm"))
          .page("/ferns/999999999", record.formatted("", ""))
          .page("/mosses/1", record.formatted("Sphagnum", "5 cm"))
          .page(
              "/mosses/999999999",
              record.formatted("", "") + "<p>We cannot find that moss. Check the address.");

      Observations seen = FixtureApp.audit(app, "pages=/ferns/1,/mosses/1", "errors.maxControls=0");

      assertThat(seen.sightings())
          .extracting(Sighting::rule, Sighting::severity, one -> one.occurrence().page())
          .containsExactly(tuple("errors/silent-failure", Severity.MAJOR, "/ferns/999999999"));
      assertThat(seen.sightings().get(0).message()).contains("shows an empty record");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          minGrade | E | Invalid errors.minGrade: 'E' is not a grade. Use one of: A, B, C, D, F.
          minScores.tone | 11 | Invalid errors.minScores.tone: '11' is not a whole number from 0 to 10.
          minScores.clarty | 5 | Did you mean 'errors.minScores.clarity'?
          failures | ofline | Did you mean 'offline'?
          """)
  void aBadSettingIsNamedWithItsCause(String name, String value, String message) {
    assertThatThrownBy(
            () -> new Settings(Written.NOTHING.with("errors." + name, value), ErrorsSettings.ALL))
        .hasMessageContaining(message);
  }
}
