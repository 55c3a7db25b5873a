package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormCharsetTest {
  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, a\u00e4\u00df &=+%",
    "windows-1252, a\u20ac\u00e9 &=",
    "Shift_JIS, a\u8868\u30bd\u30a2 &"
  })
  void whatABrowserHasWrittenIsReadAndWrittenAgainUnchanged(String name, String letters) {
    FormCharset form = FormCharset.named(name);
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, letters.length())
              .mapToObj(at -> letters.substring(at, at + 1))
              .collect(Collectors.joining());
      String read = form.decode("f=" + URLEncoder.encode(text, form.charset()) + "&g=1");

      assertThat(URLDecoder.decode(read, StandardCharsets.UTF_8)).isEqualTo("f=" + text + "&g=1");
      assertThat(form.encode(read).split("&")).hasSize(2);
      assertThat(URLDecoder.decode(form.encode(read), form.charset()))
          .isEqualTo("f=" + text + "&g=1");
    }
  }

  @Test
  void aCharacterThatTheSetLacksIsSentAsItsNumber() {
    assertThat(FormCharset.named("ISO-8859-1").encode("f=%E6%BC%A2")).isEqualTo("f=%26%2328450%3B");
  }
}
