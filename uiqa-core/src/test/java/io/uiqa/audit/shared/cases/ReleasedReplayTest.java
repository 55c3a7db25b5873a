package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.finding.Verdict;
import io.uiqa.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays a finding of an API from the file that the first release wrote. */
class ReleasedReplayTest {
  private static final MarketFault FAULT = MarketFault.ONE_TOO_MANY;

  private final Release.Run stored = new Release("market/" + FAULT).runs().get(0);
  private final String id = stored.results().findings().get(0).id();

  @TempDir Path folder;

  @Test
  void itIsThereUntilItIsMendedAndNotKnownWhereItsOperationIsLeftOut() throws IOException {
    Files.copy(
        stored.folder().resolve("findings.json"),
        Files.createDirectory(folder.resolve("out")).resolve("findings.json"));
    try (Market faulty = new Market(FAULT);
        Market sound = new Market()) {
      assertThat(replay(faulty, FAULT.operations).status()).isEqualTo(Verdict.Status.FAILED);
      assertThat(replay(sound, FAULT.operations).reasons())
          .containsExactly("The finding " + id + " is gone.");
      assertThat(replay(faulty, "/search").reasons())
          .singleElement()
          .asString()
          .contains("is not known", "POST /lots");
    }
  }

  private Verdict replay(Market market, String operations) throws IOException {
    Map<String, String> parameters =
        Map.of(
            "baseUrl",
            market.app.url("/").toString(),
            "browserBinary",
            "no/such/browser",
            "bearerToken",
            "ada-token",
            "includeOperations",
            operations);
    return AuditedRun.replay(folder, parameters, id).verdict();
  }
}
