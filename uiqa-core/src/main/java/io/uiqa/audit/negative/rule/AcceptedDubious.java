package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** The constraints allow what is rarely meant. */
final class AcceptedDubious implements CaseRule<NegativeEvidence> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/accepted-dubious",
        Severity.MINOR,
        "A required text is accepted empty or blank, or a URL field accepts a javascript: or data:"
            + " URL.",
        "Refuse blank values in required fields, and allow only http and https in URLs.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    return dossier.trials().stream()
        .filter(
            trial ->
                trial.is(Validity.OPEN, Reception.ACCEPTED)
                    && !dossier.subject().endpoint().reads()
                    && !dossier.isWithheld(trial))
        .filter(trial -> trial.kind() == Kind.UNSAFE_URL || isBlankAndRequired(trial))
        .map(
            trial ->
                new CaseFlaw(
                    Severity.MINOR,
                    trial.kind() == Kind.UNSAFE_URL ? "url" : "blank",
                    dossier.say("accepts", trial),
                    trial));
  }

  private static boolean isBlankAndRequired(SentCase trial) {
    return (trial.kind() == Kind.EMPTY || trial.kind() == Kind.BLANK)
        && trial
            .tried()
            .slot()
            .filter(slot -> slot.required() && !slot.isItem() && slot.shape().is("string"))
            .isPresent();
  }
}
