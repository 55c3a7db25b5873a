package io.uiqa.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "\\d a1b abc",
        "^[^]{2}$ ab abc",
        "^[a[]+$ a[ b",
        "^[a&&b]$ & c",
        "^\\u{41}$ A u",
        "^\\p{Letter}+$ é 1",
        "^a{$ a{ a",
        "^(?<first_part>a)b$ ab b"
      })
  void aSchemasPatternIsReadAsJavaScriptReadsIt(String pattern, String matching, String other) {
    assertThat(FieldPattern.anywhere(pattern).allows(matching)).isTrue();
    assertThat(FieldPattern.anywhere(pattern).allows(other)).isFalse();
  }

  @Test
  void theEndIsNotBeforeALastLineBreak() {
    assertThat(FieldPattern.anywhere("^a$").allows("a\n")).isFalse();
  }
}
