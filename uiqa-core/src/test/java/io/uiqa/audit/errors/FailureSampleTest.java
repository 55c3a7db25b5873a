package io.uiqa.audit.errors;

import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.config.Url;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Page;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureSampleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | none    | 500 401 404 timeout offline
          true  | none    | 500 401 422 timeout offline
          false | offline | 500 401 404 timeout offline refused
          false | 401     | 500 401 403 404 422 429 503 timeout offline
          true  | 422 503 | 500 401 422 400 404 429 503 502 504 timeout offline
          """)
  void aFailureThatThePageTellsApartCallsForItsKin(boolean writes, String apart, String tried) {
    Url base = url("http://localhost/");
    Action load = Action.loading(new Page("/", base, "/", false), Screen.DESKTOP);
    List<Reaction> seen = new ArrayList<>(List.of(reaction(Provocation.STATUS_500, false)));
    FailureSample sample =
        new FailureSample(
            new Operation("/a", load, writes, false, new RequestNames(base, Set.of()), "", false),
            seen);
    List<Provocation> left = new ArrayList<>(Provocation.FAILURES);
    left.remove(Provocation.STATUS_500);
    while (left.stream().anyMatch(sample::callsFor)) {
      Provocation next = left.stream().filter(sample::callsFor).findFirst().orElseThrow();
      left.remove(next);
      seen.add(reaction(next, apart.contains(next.toString())));
    }

    assertThat(seen).map(one -> one.provocation().toString()).containsExactly(tried.split(" "));
  }

  private static Reaction reaction(Provocation failure, boolean apart) {
    Set<Reaction.Fact> facts = apart ? Set.of() : Set.of(Reaction.Fact.HURTS);
    return new Reaction(
        failure,
        List.of(),
        List.of(),
        0,
        facts,
        0,
        List.of(),
        "",
        Optional.empty(),
        Reaction.Aftermath.NONE,
        List.of());
  }
}
