package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class StaleResponse implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/stale-response",
          Severity.MAJOR,
          "An older response that arrives late overwrites a newer one.",
          "Abort the earlier request, or drop a response that is not that of the latest one.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene.detail(Detail.Race.class).stream()
        .flatMap(
            race ->
                staleWords(race, scene).findFirst().stream()
                    .map(
                        word ->
                            Failure.of(
                                    RULE,
                                    scene,
                                    race.name(),
                                    "When an older response to %s arrives after a newer one, the page shows the older data."
                                        .formatted(race.name()))
                                .during(race.name())
                                .showing(word)))
        .toList();
  }

  /** What the page shows of the older response alone, since that has arrived. */
  private static Stream<String> staleWords(Detail.Race race, Scene scene) {
    Set<String> older = View.wordsOf(race.olderBody());
    Set<String> newer = View.wordsOf(race.newerBody());
    Set<String> between = race.between().words();
    return scene.after().words().stream()
        .filter(word -> older.contains(word) && !newer.contains(word) && !between.contains(word));
  }

  @Override
  public Optional<List<Step>> calmly(Scene scene) {
    List<Step> moves = new ArrayList<>(scene.moves());
    moves.set(moves.size() - 1, Step.of(Verb.RELEASE));
    return Optional.of(moves);
  }

  /** Two panels, or two pages of one list, show both responses in whichever order they come. */
  @Override
  public Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    Set<String> inOrder = calm.after().words();
    return scene.detail(Detail.Race.class).stream()
        .flatMap(race -> staleWords(race, scene))
        .filter(word -> !inOrder.contains(word))
        // Numbers alone may be a clock or a count that happens to stand in a response.
        .filter(word -> !StringUtils.isNumeric(word) || word.length() > 2)
        .findFirst()
        .map(suspected::showing);
  }
}
