package io.uiqa.audit.shared.cases.send;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.network.Answer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|7",
        "Sat, 02 Jan 2027 10:00:12 GMT|12",
        "Sat, 02 Jan 2027 09:00:00 GMT|1",
        "soon|1"
      })
  void retryAfterIsANumberOrADate(String asked, long seconds) {
    Map<String, List<String>> headers =
        Map.of("retry-after", List.of(asked), "date", List.of("Sat, 02 Jan 2027 10:00:00 GMT"));

    assertThat(
            Pacing.secondsAskedBy(
                new Answer(Answer.Fate.ANSWERED, 429, headers, "", Duration.ZERO)))
        .isEqualTo(seconds);
  }
}
