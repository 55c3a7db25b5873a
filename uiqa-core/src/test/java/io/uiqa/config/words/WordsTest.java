package io.uiqa.config.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "signOut, sign out",
    "/item7/DELETE_all, item 7 delete all",
    "2fa, 2fa",
    "Löschen!, loschen",
    "削除, 削 除",
    "a😀b, a b",
    "--, ''"
  })
  void splitsAtGapsCapitalsAndNumbers(String text, String words) {
    assertThat(String.join(" ", Words.of(text))).isEqualTo(words);
  }
}
