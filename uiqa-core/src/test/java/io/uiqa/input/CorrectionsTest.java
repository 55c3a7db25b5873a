package io.uiqa.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Phone must match "[0-9]{3}-[0-9]{4}"            | \\d{3}-\\d{4}
          Der Wert muss zwischen 0.01 und 999.99 liegen.    | 1
          Date could not be understood. Example: 1/2/27     | 1/2/27
          That will not do                                  | 2
          """)
  void theFirstValueIsTheOneThatTheMessageSuggests(String message, String wanted) {
    assertThat(Corrections.of(message, "uiqaabcde").get(0)).matches(wanted);
  }

  @Test
  void aStatedRangeGetsAValueInsideIt() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int least = random.nextInt(2000) - 1000;
      int most = least + 2 + random.nextInt(5000);

      String value = Corrections.of("Give %d to %d.".formatted(least, most), "many").get(0);

      assertThat(Integer.parseInt(value)).isStrictlyBetween(least, most);
    }
  }

  @Test
  void aStatedLengthIsTried() {
    assertThat(Corrections.of("Use at least 14 characters", "uiqaabcde"))
        .contains("uiqaabcdeaaaaa");
  }

  @Test
  void anAddressInAMessageIsNeverEntered() {
    assertThat(Corrections.of("Write like 'ann@real.org' or 'https://real.org'", "x"))
        .noneMatch(value -> value.contains("real"));
  }

  @Test
  void aKeyNeverGetsAValueThatTheMessageNames() {
    assertThat(
            Corrections.madeUp(
                "Use a code such as 'ABC-123', or a number from 1 to 9", "uiqaabcde"))
        .containsExactly("", "uiqaabcde12");
  }
}
