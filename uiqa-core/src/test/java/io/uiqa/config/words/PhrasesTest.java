package io.uiqa.config.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void aSignMatchesOnlyApartFromLetters() {
    Phrases signs = new Phrases(List.of("+", "-"));

    assertThat(List.of("+", "+1", "- 5")).allMatch(signs::areIn);
    assertThat(List.of("Sign-up", "Join Plus+")).noneMatch(signs::areIn);
  }
}
