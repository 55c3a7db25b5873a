package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.input.Field;
import io.uiqa.input.FormField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceptionReaderTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /login       | <p role=status>Your account is ready.</p>                    | ACCEPTED
          /login       | <h1>Sign in</h1>                                             | REFUSED
          /login       | <p role=status>Your session has expired.</p>                 | REFUSED
          /login       | <p role=status>Welcome</p><p class=error>That is taken.</p>  | REFUSED
          /login?error | <p role=status>Welcome</p>                                   | REFUSED
          """)
  void aFormThatLeadsToTheSignInPageWasTakenOnlyIfThatPageSaysSo(
      String route, String html, Reception outcome) {
    AnswerPage before = AnswerPage.of("<input name=email>", "", List.of());
    FormAnswer answer =
        new FormAnswer(before, AnswerPage.of(html, route, List.of()), Map.of(), Optional.empty());

    assertThat(new ReceptionReader("/join", false).judge(answer, "")).isEqualTo(outcome);
  }

  private static final String FORM = "<input name=title value='%s'>";
  private static final List<FormField> TITLE =
      List.of(
          new FormField(
              new Field(
                  1,
                  "text",
                  new Field.Clues("", "Title", "title", "", ""),
                  null,
                  List.of(),
                  "",
                  false,
                  false,
                  -1)));

  private static FormAnswer answer(String sent, String before, String after) {
    return new FormAnswer(
        AnswerPage.of(FORM.formatted("") + before, "", TITLE),
        AnswerPage.of(after, "", TITLE),
        Map.of("title", sent),
        Optional.empty());
  }

  private static ReceptionReader afterTwo(String success) {
    ReceptionReader reader = new ReceptionReader("/new", false);
    reader.learn(
        answer("uiqaaaaaaaa", "", success.replace("SENT", "uiqaaaaaaaa")),
        answer("uiqaaaaaaab", "", success.replace("SENT", "uiqaaaaaaab")));
    return reader;
  }

  @Test
  void aFormThatThanksForEverythingHasTakenNothingUntilItRefusesSomething() {
    String thanks = FORM.formatted("") + "<p>Danke sehr";
    ReceptionReader reader = afterTwo(thanks);

    assertThat(reader.judge(answer("", "", thanks), "title")).isEqualTo(Reception.UNCLEAR);
    assertThat(reader.judge(answer("?", "", FORM.formatted("") + "<p>So nicht"), "title"))
        .isEqualTo(Reception.REFUSED);
    assertThat(reader.judge(answer("", "", thanks), "title")).isEqualTo(Reception.ACCEPTED);
  }

  @Test
  void aListThatIsFullIsNoRefusal() {
    ReceptionReader reader = afterTwo(FORM.formatted("") + "<li>SENT <a>Edit</a>");
    String full = "<li>Older <a>Edit</a>";

    assertThat(reader.judge(answer("uiqaaaaaaac", full, FORM.formatted("") + full), "title"))
        .isEqualTo(Reception.UNCLEAR);
  }

  @Test
  void anAlertIsAComplaintOnlyWhileTheValueShowsNowhereElse() {
    String alert = FORM.formatted("uiqaaaaaaaa") + "<p role=alert>Merci uiqaaaaaaaa</p>";
    ReceptionReader reader = new ReceptionReader("/new", false);

    assertThat(reader.judge(answer("uiqaaaaaaaa", "", alert), "")).isEqualTo(Reception.REFUSED);
    assertThat(
            reader.judge(
                answer(
                    "uiqaaaaaaaa",
                    "",
                    FORM.formatted("uiqaaaaaaaa") + "<p role=alert>Merci</p><li>uiqaaaaaaaa"),
                ""))
        .isEqualTo(Reception.ACCEPTED);
  }

  @Test
  void aFormThatOnlyKeepsItsInputIsNotProvenByAnotherUnmarkedAnswer() {
    ReceptionReader reader = afterTwo(FORM.formatted("SENT") + "<p>Gutschein unbekannt");

    assertThat(reader.judge(answer("", "", FORM.formatted("") + "<p>Titel fehlt"), "title"))
        .isEqualTo(Reception.UNCLEAR);
    assertThat(reader.isProven()).isFalse();
  }

  @Test
  void aRedBadgeOnTheNewRecordIsNoComplaint() {
    String row = FORM.formatted("") + "<li>uiqaaaaaaac <span class=bg-danger>Sold out</span>";

    assertThat(
            afterTwo(FORM.formatted("") + "<li>SENT")
                .judge(answer("uiqaaaaaaac", "", row), "title"))
        .isEqualTo(Reception.ACCEPTED);
  }
}
