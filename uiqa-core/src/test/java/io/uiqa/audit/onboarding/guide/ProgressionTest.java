package io.uiqa.audit.onboarding.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COUNT | 1/3 2/3 3/3     |
          COUNT | 1/2 1/2 2/2     |
          COUNT | 1/4 3/4 4/4     |
          COUNT | 1/2 2/2 1/3     |
          BAR   | 0/100 50/100    |
          COUNT | 1/3 2/3 2/3     | still shows 2 of 3
          COUNT | 0/3 1/3 2/3     | shows 0 of 3
          COUNT | 1/2 2/2 3/2     | shows 3 of 2
          MARKS | 2/4 1/4         | goes back from 2 of 4 to 1 of 4
          BAR   | 25/100 25/100   | still shows 25%
          """)
  void aDisplayMustFollowTheSteps(Progress.Kind kind, String shown, String complaint) {
    List<List<Progress>> steps =
        Arrays.stream(shown.split(" "))
            .map(one -> one.split("/"))
            .map(
                parts ->
                    List.of(
                        new Progress(
                            kind, 1, Double.parseDouble(parts[0]), Double.parseDouble(parts[1]))))
            .toList();

    assertThat(Progression.firstSlip(steps, true).map(Progression.Slip::complaint))
        .isEqualTo(Optional.ofNullable(complaint));
  }
}
