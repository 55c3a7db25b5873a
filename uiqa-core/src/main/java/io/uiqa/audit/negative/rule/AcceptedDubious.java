package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.campaign.Flaw;
import io.uiqa.campaign.InputRule;
import io.uiqa.finding.Rule;
import io.uiqa.probe.Outcome;
import io.uiqa.probe.Trial;
import io.uiqa.schema.Expectation;
import io.uiqa.schema.Kind;
import java.util.stream.Stream;

/** The constraints allow what is rarely meant. */
final class AcceptedDubious implements InputRule<Dossier> {

  @Override
  public Rule rule() {
    return new Rule(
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
