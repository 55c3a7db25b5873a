package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.model.finding.RuleDescription;
import java.util.Set;
import java.util.stream.Stream;

/** Bad input has lasting effects. A write that is refused afterwards may only have met a quota. */
final class NoRecovery implements InputRule<Dossier> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/no-recovery",
        Severity.MAJOR,
        "The valid request, which worked before the invalid ones, fails after them.",
        "Find the state that bad input leaves behind, such as a lock, a connection or a stored"
            + " value.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    Trial again = dossier.recovery();
    boolean refused =
        dossier.subject().endpoint().reads()
            && again.is(Outcome.REFUSED)
            && !Set.of(401, 403).contains(again.sent().status());
    if (!dossier.valid().is(Outcome.ACCEPTED) || !(again.is(Outcome.BROKE) || refused)) {
      return Stream.of();
    }
    String message =
        "%s accepted a valid request before the invalid ones, and gives %s after them."
            .formatted(dossier.subject().name(), again.sent().answer().outcome());
    String suspect =
        dossier.trials().stream()
            .filter(trial -> trial.is(Outcome.BROKE))
            .findFirst()
            .map(trial -> " The failures began near " + trial.tried().describe() + ".")
            .orElse("");
    return Stream.of(new Flaw(Severity.MAJOR, dossier.subject().name(), message + suspect, again));
  }
}
