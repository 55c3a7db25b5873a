package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import java.util.stream.Stream;

/** The answer depends on something else than the request. */
final class Unstable extends CaseRule<NegativeEvidence> {

  Unstable() {
    super(
        "negative/unstable",
        Severity.MINOR,
        "The same invalid request is refused once, and accepted or failed on another time.",
        "Look for state that requests share, and for instances that run different versions.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence.trials().stream()
        .flatMap(
            trial ->
                trial
                    .repeat()
                    .filter(
                        again ->
                            !again.is(Reception.UNCLEAR)
                                && !again.is(trial.sent().outcome())
                                && !again.isConflict()
                                && !trial.sent().isConflict())
                    .stream()
                    .map(
                        again ->
                            found(
                                evidence.subject().name(),
                                "%s answers %s with %s, and then with %s."
                                    .formatted(
                                        evidence.subject().name(),
                                        trial.describe(),
                                        trial.answer().outcome(),
                                        again.answer().outcome()),
                                trial)));
  }
}
