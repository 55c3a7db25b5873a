package io.uiqa.audit.onboarding.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.onboarding.evidence.ProgressDisplay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressWrongTest {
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
  void aDisplayMustFollowTheSteps(ProgressDisplay.Kind kind, String shown, String complaint) {
    List<List<ProgressDisplay>> steps =
        Arrays.stream(shown.split(" "))
            .map(one -> one.split("/"))
            .map(
                selectors ->
                    List.of(
                        new ProgressDisplay(
                            kind,
                            1,
                            Double.parseDouble(selectors[0]),
                            Double.parseDouble(selectors[1]))))
            .toList();

    assertThat(ProgressWrong.firstSlip(steps, true).map(ProgressWrong.Slip::complaint))
        .isEqualTo(Optional.ofNullable(complaint));
  }
}
