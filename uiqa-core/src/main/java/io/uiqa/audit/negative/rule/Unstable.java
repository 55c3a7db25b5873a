package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** The answer depends on something else than the request. */
final class Unstable implements CaseRule<NegativeEvidence> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/unstable",
        Severity.MINOR,
        "The same invalid request is refused once, and accepted or failed on another time.",
        "Look for state that requests share, and for instances that run different versions.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    return dossier.trials().stream()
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
                            new CaseFlaw(
                                Severity.MINOR,
                                dossier.subject().name(),
                                "%s answers %s with %s, and then with %s."
                                    .formatted(
                                        dossier.subject().name(),
                                        trial.tried().describe(),
                                        trial.sent().answer().outcome(),
                                        again.answer().outcome()),
                                trial)));
  }
}
