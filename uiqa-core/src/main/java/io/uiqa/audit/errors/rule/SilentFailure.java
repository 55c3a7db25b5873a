package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Verb;
import java.util.stream.Stream;

final class SilentFailure implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/silent-failure",
          Severity.MAJOR,
          "Something that the user asked for fails, and nothing says so. Minor for a field's"
              + " suggestions, a line or two in a side column, a read that is silent only when it"
              + " is refused, a form that only marks its field, and an unknown address that shows"
              + " another page.",
          "Say what could not be done, and offer a way to try again.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .bySubject(SilentFailure::isSilent)
        .map(
            places ->
                new Flaw(
                    places.stream().allMatch(SilentFailure::isMild)
                        ? Severity.MINOR
                        : RULE.severity(),
                    places.get(0).trial().provocation().isFailure()
                        ? review.handlerOf(places.get(0))
                        : places.get(0).dossier().name(),
                    Say.when(places)
                        + (places.get(0).trial().provocation().isInput()
                            ? ", the form is not accepted, and no message says why."
                            : ", no message says so."),
                    places.get(0)));
  }

  private static boolean isSilent(Place place) {
    Trial trial = place.trial();
    return trial.has(Fact.HURTS)
        && trial.messages().isEmpty()
        && Stream.of(Fact.LOOKS_EMPTY, Fact.LOOKS_SUCCESSFUL, Fact.ASKS_TO_SIGN_IN)
            .noneMatch(trial::has)
        && trial.stockPageOf().isEmpty();
  }

  private static boolean isMild(Place place) {
    Trial trial = place.trial();
    Provocation provocation = trial.provocation();
    return trial.has(Fact.FIELD_MARKED)
        || trial.has(Fact.OTHER_PAGE)
        || trial.has(Fact.ASIDE)
        || place.dossier().action().is(Verb.FILL)
        || (provocation.isFailure() && !provocation.isOutage() && !place.dossier().writes());
  }
}
