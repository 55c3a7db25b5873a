package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** The answer depends on something else than the request. */
final class Unstable implements InputRule<Dossier> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/unstable",
        Severity.MINOR,
        "The same invalid request is refused once, and accepted or failed on another time.",
        "Look for state that requests share, and for instances that run different versions.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    return dossier.trials().stream()
        .flatMap(
            trial ->
                trial
                    .repeat()
                    .filter(
                        again ->
                            !again.is(Outcome.UNCLEAR)
                                && !again.is(trial.sent().outcome())
                                && !again.isConflict()
                                && !trial.sent().isConflict())
                    .stream()
                    .map(
                        again ->
                            new Flaw(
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
