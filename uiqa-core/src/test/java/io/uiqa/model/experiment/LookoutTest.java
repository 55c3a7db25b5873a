package io.uiqa.model.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.experiment.Lookout.Encounter;
import io.uiqa.model.experiment.Lookout.Met;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookoutTest {
  /**
   * Each named page is written as what the run has met, and what a second look meets. A dash stands
   * for a page that the run did not get to.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                  | BLANK>BLANK BLANK>BLANK                 | Every page is blank
                  | BLANK>BLANK ->BLANK                     | Every page is blank
                  | BLANK>BLANK ITSELF>ITSELF               |
                  | BLANK>BLANK ->ITSELF                    |
                  | BLANK>ITSELF                            |
                  | ->BLANK                                 |
                  | ELSEWHERE>ELSEWHERE:a ->ELSEWHERE:a     | All 2 named pages (/0
                  | ELSEWHERE>ELSEWHERE:a ->ELSEWHERE:b     |
                  | ELSEWHERE>ELSEWHERE:a ->ITSELF          |
                  | ELSEWHERE>ELSEWHERE:a                   |
          cookies | SIGN_IN>SIGN_IN SIGN_IN>SIGN_IN         | The app refuses cookies
                  | SIGN_IN>SIGN_IN                         |
          cookies | SIGN_IN>ITSELF                          |
          cookies | SIGN_IN>SIGN_IN ITSELF>ITSELF           |
          cookies | ITSELF>SIGN_IN SIGN_IN>SIGN_IN          | The session ended during the run: /0
          cookies | ITSELF>ITSELF ITSELF>SIGN_IN SIGN_IN>-  | The session ended during the run: /1
                  | ITSELF>SILENCE SILENCE>SILENCE          | The app stopped answering
                  | ITSELF>ITSELF SILENCE>SILENCE           |
                  | ITSELF>SILENCE ITSELF>ITSELF SILENCE>-  |
          """)
  void onlyWhatASecondLookConfirmsOfTheWholeRunIsAnError(
      String credentials, String pages, String cause) {
    Lookout lookout = new Lookout("page", Optional.ofNullable(credentials));
    int number = 0;
    for (String page : pages.split(" ", -1)) {
      String[] parts = (page + ":").split("[>:]", -1);
      Supplier<Encounter> again = () -> new Encounter(Met.valueOf(parts[1]), parts[2]);
      String name = "/" + number++;
      lookout.expect(name, again);
      if (!parts[0].equals("-")) {
        lookout.note(name, Met.valueOf(parts[0]), again);
      }
    }

    if (cause == null) {
      assertThat(lookout.blindness()).isEmpty();
    } else {
      assertThat(lookout.blindness()).get().asString().startsWith(cause);
    }
  }
}
