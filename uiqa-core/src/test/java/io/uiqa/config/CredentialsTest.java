package io.uiqa.config;

import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "headers=hunter2 | as 'Name: value'",
        "headers=Cookie: a=hunter2 | put cookies in cookies",
        "headers.X-Key=hunter2:x | a list, not a map",
        "headers=X-Key: hunter2 ${env.KEY} | Define the property 'env.KEY'",
        "cookies=a=hunter2; b=c | no semicolon",
        "bearerToken=Bearer hunter2 | without the word Bearer",
        "basicAuth=hunter2 | username:password",
        "bearerToken=hunter2&basicAuth=a:hunter2 | bearerToken and basicAuth each set",
        "login.password=hunter2 | Set login.page",
        "login.page=/login | serverId",
        "login.pasword=hunter2 | Did you mean 'login.password'?",
        "serverId=shop | for Maven builds"
      })
  void aMistakeNamesItsCureAndNotTheSecret(String entries, String cure) {
    assertThatThrownBy(() -> Credentials.of(settings(entries.split("&", -1))))
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining(cure)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aPasswordMayLookLikeAPlaceholderAndDoesNotPrint() {
    Credentials credentials =
        Credentials.of(
            settings("login.page=/", "login.password=hunter2${x}!", "bearerToken=hunter2"));
    assertThat(credentials.login().orElseThrow().password().text()).isEqualTo("hunter2${x}!");
    assertThat(credentials.headers().get(0).value().text()).isEqualTo("Bearer hunter2");
    assertThat(credentials.toString()).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b | open | / | a <name> of letters",
        "pay | click | #a | must start with <open>",
        "pay | clik | #a | in step 1 of 'pay', 'clik' is no known step. Did you mean 'click'?",
        "pay | fill | #a | <fill> needs a <selector> and a <value>",
        "pay | open | /${id} | Define the property 'id'"
      })
  void aMistakeInAJourneyIsNamed(String name, String verb, String target, String cure) {
    Map<String, ?> journey = Map.of("name", name, "steps", List.of(Map.of(verb, target)));
    assertThatThrownBy(
            () -> new Settings(Written.of(Map.of("journeys", List.of(journey))), Parameters.ALL))
        .hasMessageContainingAll("Invalid journeys", cure);
  }
}
