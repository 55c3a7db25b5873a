package io.uiqa.audit.shared.requests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitCueTest {
  @ParameterizedTest
  @CsvSource({
    "BUSY, LOADING…, true",
    "BUSY, データを読み込み中です, true",
    "BUSY, Unloading bay, false",
    "RETRY, Erneut versuchen, true",
    "RETRY, Refreshments, false",
    "EMPTY, No orders yet, true",
    "EMPTY, Notes, false",
    "REPEAT, +, true",
    "REPEAT, Change address, false"
  })
  void wordsMatchWholeWhereAScriptHasSpaces(WaitCue kind, String text, boolean expected) {
    assertThat(kind.isIn(text)).isEqualTo(expected);
  }
}
