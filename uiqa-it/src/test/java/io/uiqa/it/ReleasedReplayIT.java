package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.demo.Edition;
import io.uiqa.demo.Shop;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays on the live shop what the first release saved. */
class ReleasedReplayIT {
  @ParameterizedTest
  @CsvSource({
    "responsive/horizontal-overflow, FAULTY, is still there",
    "chaos/orphan-overlay, FAULTY, is still there",
    "loading/no-indicator, FAULTY, is still there",
    "loading/no-indicator, SOUND, is gone"
  })
  void aSavedFindingIsThereUntilItIsMended(String rule, Edition edition, String outcome)
      throws IOException {
    try (Shop shop = Shop.start(edition, 0)) {
      assertThat(Release.replay(rule, shop.url()).reasons())
          .singleElement()
          .asString()
          .matches("The finding \\w+ " + outcome + ".*");
    }
  }
}
