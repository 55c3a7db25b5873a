package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.campaign.Flaw;
import io.uiqa.campaign.InputRule;
import io.uiqa.finding.Rule;
import io.uiqa.probe.Outcome;
import io.uiqa.probe.Sent;
import io.uiqa.settings.Values;
import java.time.Duration;
import java.util.stream.Stream;

/** Bad input is costly to turn down. */
final class Slow implements InputRule<Dossier> {
  private final Duration limit;

  Slow(Duration limit) {
    this.limit = limit;
  }

  @Override
  public Rule rule() {
    return new Rule(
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
