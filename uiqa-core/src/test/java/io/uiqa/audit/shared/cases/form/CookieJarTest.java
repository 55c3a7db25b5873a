package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.network.Answer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieJarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id=2; Path=/app; Domain=localhost; Secure; HttpOnly | theme=dark; id=2
          id="a,b=c"; Max-Age=60                              | theme=dark; id="a,b=c"
          other=3; SameSite=Lax                               | id=1; theme=dark; other=3
          id=gone; Expires=Thu, 01 Jan 1970 00:00:01 GMT      | theme=dark
          id=gone; expires=Sat, 01-Jan-2000 00:00:00 GMT      | theme=dark
          id=gone; Max-Age=0                                  | theme=dark
          id=gone; Max-Age=-1                                 | theme=dark
          id=                                                 | theme=dark
          =nameless                                           | id=1; theme=dark
          """)
  void aCookieOfTheAppReplacesOrEndsThatOfTheBrowser(String line, String header) {
    CookieJar jar = new CookieJar("id=1; theme=dark");

    jar.take(
        new Answer(
            Answer.Fate.ANSWERED, 200, Map.of("set-cookie", List.of(line)), "", Duration.ZERO));

    assertThat(jar.header()).hasValue(header);
  }

  @ParameterizedTest
  @CsvSource({"raw, next", "masked, masked"})
  void onlyAHeaderThatWasACopyOfACookieFollowsIt(String first, String later) {
    CookieJar jar = new CookieJar("XSRF-TOKEN=raw");

    jar.take(
        new Answer(
            Answer.Fate.ANSWERED,
            200,
            Map.of("set-cookie", List.of("XSRF-TOKEN=next")),
            "",
            Duration.ZERO));

    assertThat(jar.renewed(first)).isEqualTo(later);
  }
}
