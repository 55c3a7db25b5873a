package io.uiqa.model.safety;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Secret;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInRequestsTest {
  private final Safety readOnly =
      new Safety(url("http://localhost/"), settings("readOnly=true", "avoid=/admin/**"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POST   | http://localhost/enter       | word=a+%22b%22     | true",
        "PUT    | http://localhost/enter       | {\"w\":\"a \\\"b\\\"\"} | true",
        "POST   | http://localhost/oauth/token | code=1             | true",
        "POST   | http://localhost/authors     | name=x             | false",
        "POST   | http://localhost/auth/logout | x                  | false",
        "DELETE | http://localhost/session     | word=a+%22b%22     | false",
        "POST   | http://localhost/admin/login | word=a+%22b%22     | false",
        "POST   | http://localhost:81/login    | word=a+%22b%22     | false"
      })
  void onlyTheSignInPassesUnderReadOnly(String method, String to, String body, boolean passes) {
    Request request = new Request(method, url(to), Request.Kind.DATA, Map.of(), body);
    assertThat(readOnly.objection(request)).isPresent();
    assertThat(readOnly.signingIn(new Secret("a \"b\"")).objection(request).isEmpty())
        .isEqualTo(passes);
  }
}
