package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.boundary.rule.BoundaryEvidence;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.ServerErrors;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a failure is blamed on, at an operation with one text. */
class CausesTest {
  private static final String MENU =
      "<nav><a title=TooltipException>Errors</a><a>MenuException</a></nav>";

  @AutoClose private final TestApp app = new TestApp();
  @TempDir private Path folder;

  private AuditedRun audit(String audit, String example, Predicate<String> breaks)
      throws IOException {
    app.on(
        "/a",
        exchange -> {
          String text =
              URLDecoder.decode(
                  StringUtils.substringAfter(exchange.getRequestURI().toString(), "q="),
                  StandardCharsets.UTF_8);
          boolean broken = !text.isBlank() && breaks.test(text);
          TestApp.send(
              exchange,
              broken ? 500 : 200,
              "text/html",
              MENU + (broken ? "<p>It failed" : "<p>Found"));
        });
    Map<String, ?> field = Map.of("name", "q", "example", example);
    return AuditedRun.run(
        folder,
        Map.of(
            "baseUrl",
            app.url("/").toString(),
            "audits",
            audit,
            "endpoints",
            List.of(Map.of("operation", "GET /a", "fields", List.of(field)))));
  }

  @Test
  void markupThatIsTooLongIsBlamedForItsLength() throws IOException {
    assertThat(audit("negative", "fern", text -> text.length() > 30).messages())
        .singleElement()
        .asString()
        .matches("GET /a gives HTTP 500 on \\d\\d characters for q.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"negative", "boundary"})
  void anUnknownSortKeyIsOneCauseThatCostsFewRequests(String audit) throws IOException {
    AuditedRun run = audit(audit, "id,asc", text -> !text.equals("id,asc"));

    assertThat(run.messages()).containsExactly("GET /a gives HTTP 500 on an unknown word for q.");
    assertThat(app.requests()).filteredOn(one -> one.endsWith("q=uiqaun")).hasSizeBetween(1, 2);
  }

  @Test
  void aMarkerIsBlamedForTheCharacterThatBreaks() throws IOException {
    assertThat(audit("negative", "fern", text -> text.contains("<")).messages())
        .containsExactly("GET /a gives HTTP 500 on the character < for q.");
  }

  @Test
  void wideCharactersStayTheCauseWhereLettersPass() throws IOException {
    assertThat(audit("boundary", "fern", text -> text.contains("\u6f22")).messages())
        .containsExactly("GET /a gives HTTP 500 on a length of 8 in CJK characters for q.");
  }

  @Test
  void anAddressGetsLongerThanMailAllows() throws IOException {
    assertThat(audit("boundary", "a@example.com", text -> text.length() > 255).messages())
        .singleElement()
        .asString()
        .contains("hidden maximum of 255 characters for q");
  }

  @Test
  void anErrorWithStatus200IsReadFromWhatItSays() {
    Answer answer =
        new Answer(Answer.Fate.ANSWERED, 200, Map.of(), "<partial-response/>", Duration.ZERO);
    Submission sent =
        new Submission(
            Call.get(app.url("/a"), "*/*"), answer, Reception.BROKE, "ArithmeticException", "");
    SentCase trial =
        new SentCase(
            RequestCase.VALID,
            Validity.OPEN,
            Json.ABSENT,
            sent,
            List.of(),
            Optional.empty(),
            Json.ABSENT,
            Json.ABSENT,
            Optional.empty());
    CaseSubject subject =
        new CaseSubject(
            new Endpoint("GET", "/a", app.url("/"), List.of(), Endpoint.Terms.NONE),
            CaseSubject.Origin.OBSERVED,
            Occurrence.on("/a"));

    assertThat(
            ServerErrors.in(
                new BoundaryEvidence(
                    subject, trial, List.of(trial), List.of(), Optional.empty(), Optional.empty())))
        .map(CaseFlaw::message)
        .containsExactly(
            "GET /a gives an error with HTTP 200 (ArithmeticException) on a valid request.");
  }
}
