package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.Ability;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class StaleResponse extends ChaosRule {

  StaleResponse() {
    super(
        "chaos/stale-response",
        Severity.MAJOR,
        "An older response that arrives late overwrites a newer one.",
        "Abort the earlier request, or drop a response that is not that of the latest one.");
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.INTERCEPTION);
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen.detail(StepDetail.Race.class).stream()
        .flatMap(
            race ->
                staleWords(race, seen).findFirst().stream()
                    .map(
                        word ->
                            failure(
                                    seen,
                                    race.name(),
                                    "When an older response to %s arrives after a newer one, the page shows the older data."
                                        .formatted(race.name()))
                                .during(race.name())
                                .showing(word)));
  }

  /** What the page shows of the older response alone, since that has arrived. */
  private static Stream<String> staleWords(StepDetail.Race race, StepEvidence seen) {
    Set<String> older = PageAtRest.wordsOf(race.olderBody());
    Set<String> newer = PageAtRest.wordsOf(race.newerBody());
    Set<String> between = race.between().words();
    return seen.after().words().stream()
        .filter(word -> older.contains(word) && !newer.contains(word) && !between.contains(word));
  }

  @Override
  public Optional<List<Step>> calmly(StepEvidence seen) {
    return Optional.of(seen.endingIn(Step.of(Verb.RELEASE)));
  }

  /** Two panels, or two pages of one list, show both responses in whichever order they come. */
  @Override
  public Optional<ChaosFailure> compare(
      ChaosFailure suspected, StepEvidence seen, StepEvidence calm) {
    Set<String> inOrder = calm.after().words();
    return seen.detail(StepDetail.Race.class).stream()
        .flatMap(race -> staleWords(race, seen))
        .filter(word -> !inOrder.contains(word))
        // Numbers alone may be a clock or a count that happens to stand in a response.
        .filter(word -> !StringUtils.isNumeric(word) || word.length() > 2)
        .findFirst()
        .map(suspected::showing);
  }
}
