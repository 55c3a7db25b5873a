package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.shared.cases.send.Reception;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
}
