package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.config.Values;
import io.uiqa.model.finding.RuleDescription;
import java.time.Duration;
import java.util.stream.Stream;

/** Bad input is costly to turn down. */
final class SlowRefusal implements CaseRule<NegativeEvidence> {
  private final Duration limit;

  SlowRefusal(Duration limit) {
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
  public Stream<CaseFlaw> judge(NegativeEvidence dossier) {
    return dossier.trials().stream()
        .filter(trial -> isLate(trial.sent()) && trial.repeat().filter(this::isLate).isPresent())
        .map(
            trial ->
                new CaseFlaw(
                    Severity.MINOR,
                    dossier.subject().name(),
                    dossier.say("takes over " + Values.format(limit) + " to refuse", trial),
                    trial));
  }

  private boolean isLate(Submission sent) {
    return sent.is(Reception.REFUSED) && sent.answer().time().compareTo(limit) > 0;
  }
}
