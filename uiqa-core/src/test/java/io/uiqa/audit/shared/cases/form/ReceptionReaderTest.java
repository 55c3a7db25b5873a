package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.shared.cases.send.Reception;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceptionReaderTest {
  private static final List<String> FIELDS = List.of("email");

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
    ReceptionReader reading =
        new ReceptionReader(AnswerPage.of("<input name=email>", "", FIELDS), "/join", false);

    assertThat(reading.judge(AnswerPage.of(html, route, FIELDS), "email=a")).isEqualTo(outcome);
  }
}
