package io.uiqa.config;

import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Setting<Integer> MIN_WIDTH =
      Setting.integer("responsive.minWidth", 320, 1, 999);

  private static Settings nested(Map<String, ?> values) {
    return new Settings(Written.of(values), List.of(MIN_WIDTH, Parameters.PAGES));
  }

  @Test
  void whatIsUnsetOrEmptyHasItsDefault() {
    Settings settings = settings("maxPages= ");
    assertThat(settings.get(Parameters.MAX_PAGES)).isEqualTo(50);
    assertThat(settings.get(Parameters.START_TIMEOUT)).isEqualTo(Duration.ofSeconds(60));
    assertThat(settings.get(Parameters.SEED)).isEqualTo(1);
    assertThat(settings.get(Parameters.READ_ONLY)).isEmpty();
  }

  @Test
  void localesAreLanguageTagsInTheirUsualForm() {
    assertThat(settings().get(Parameters.LOCALES)).isEmpty();
    assertThat(settings("locales=DE, pt_br,zh-hant, de").get(Parameters.LOCALES))
        .containsExactly("de", "pt-BR", "zh-Hant");
    for (String wrong : List.of("german", "de-", "en US", "x-private")) {
      assertThatThrownBy(() -> settings("locales=" + wrong))
          .hasMessageContaining("'" + wrong + "' is not a language tag");
    }
  }

  @Test
  void valuesIgnoreLetterCaseAndSurroundingSpace() {
    Settings settings = settings("crawl= TRUE\n", "startTimeout=2M", "seed=Random");
    assertThat(settings.get(Parameters.CRAWL)).isTrue();
    assertThat(settings.get(Parameters.START_TIMEOUT)).isEqualTo(Duration.ofMinutes(2));
    assertThat(settings.get(Parameters.SEED)).isPositive().isEqualTo(settings.get(Parameters.SEED));
  }

  @Test
  void aListIsSplitAtCommasUnlessItIsWrittenAsElements() {
    assertThat(settings("pages=/a, b,,\n/c").get(Parameters.PAGES))
        .containsExactly("/a", "b", "/c");
    assertThat(nested(Map.of("pages", List.of("/a?x=1,2"))).get(Parameters.PAGES))
        .containsExactly("/a?x=1,2");
  }

  @Test
  void aNestedSettingIsAlsoADottedNameAndALaterValueWins() {
    assertThat(nested(Map.of("responsive", Map.of("minWidth", 400))).get(MIN_WIDTH)).isEqualTo(400);
    Written overridden =
        Written.of(Map.of("responsive.minWidth", 400)).with("responsive.minWidth", "500");
    assertThat(new Settings(overridden, List.of(MIN_WIDTH)).get(MIN_WIDTH)).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          baseURL=http://localhost         | Unknown parameter 'baseURL'. Did you mean 'baseUrl'?
          maxPgaes=3                       | Did you mean 'maxPages'?
          colour=red                       | The manual lists them all.
          baseUrl=localhost:8080           | Write it like http://localhost:8080
          baseUrl=http://localhost:${port} | Define the property 'port'
          baseUrl=http://localhost:99999   | is not an http or https URL
          pages=/orders/${id}              | still holds the placeholder ${id}
          maxPages=0                       | Invalid maxPages: '0' is not a whole number of 1 or more.
          threads=99999999999              | from 1 to 64
          startTimeout=30                  | Write it like 250ms, 30s or 2m
          startTimeout=999999999h          | is longer than a year
          crawl=ture                       | Did you mean 'true'?
          seed=abc                         | neither a whole number nor 'random'
          maxPages.limit=3                 | it takes one value
          """)
  void aMistakeGivesOneMessageWithTheCure(String entry, String message) {
    assertThatThrownBy(() -> settings(entry))
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNestedSettingInTheWrongPlaceIsPointedToItsGroup() {
    assertThatThrownBy(() -> nested(Map.of("minWidth", 1)))
        .hasMessageContaining("Did you mean 'responsive.minWidth'?");
    assertThatThrownBy(() -> nested(Map.of("responsive", "on")))
        .hasMessageContaining("nested settings");
  }

  @Test
  void aParameterThatIsSetTwiceIsRefused() {
    Written twice =
        Written.group("", List.of(Written.value("crawl", "true"), Written.value("crawl", "false")));
    assertThatThrownBy(() -> new Settings(twice, Parameters.ALL)).hasMessageContaining("set twice");
  }

  @Test
  void aPasswordInAUrlIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> settings("baseUrl=http://admin:hunter2@localhost"))
        .hasMessageContaining("password")
        .hasMessageNotContaining("hunter2");
  }
}
