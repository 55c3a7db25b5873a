package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

/** The constraints allow what is rarely meant. */
final class AcceptedDubious implements InputRule<Dossier> {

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
  public Stream<Flaw> judge(Dossier dossier) {
    return dossier.trials().stream()
        .filter(
            trial ->
                trial.is(Expectation.OPEN, Outcome.ACCEPTED)
                    && !dossier.subject().endpoint().reads()
                    && !dossier.isWithheld(trial))
        .filter(trial -> trial.kind() == Kind.UNSAFE_URL || isBlankAndRequired(trial))
        .map(
            trial ->
                new Flaw(
                    Severity.MINOR,
                    trial.kind() == Kind.UNSAFE_URL ? "url" : "blank",
                    dossier.say("accepts", trial),
                    trial));
  }

  private static boolean isBlankAndRequired(Trial trial) {
    return (trial.kind() == Kind.EMPTY || trial.kind() == Kind.BLANK)
        && trial
            .tried()
            .slot()
            .filter(slot -> slot.required() && !slot.isItem() && slot.shape().is("string"))
            .isPresent();
  }
}
