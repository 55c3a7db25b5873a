package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Sent;
import io.uiqa.config.Values;
import io.uiqa.model.finding.RuleDescription;
import java.time.Duration;
import java.util.stream.Stream;

/** Bad input is costly to turn down. */
final class Slow implements InputRule<Dossier> {
  private final Duration limit;

  Slow(Duration limit) {
    this.limit = limit;
  }

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/slow",
        Severity.MINOR,
        "A refusal takes over 5 s, twice in a row.",
        "Validate input before costly work, and look for patterns that backtrack.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    return dossier.trials().stream()
        .filter(trial -> isLate(trial.sent()) && trial.repeat().filter(this::isLate).isPresent())
        .map(
            trial ->
                new Flaw(
                    Severity.MINOR,
                    dossier.subject().name(),
                    dossier.say("takes over " + Values.format(limit) + " to refuse", trial),
                    trial));
  }

  private boolean isLate(Sent sent) {
    return sent.is(Outcome.REFUSED) && sent.answer().time().compareTo(limit) > 0;
  }
}
