package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.config.Values;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Bad input is costly to turn down. */
final class SlowRefusal extends CaseRule<NegativeEvidence> {
  SlowRefusal() {
    super(
        "negative/slow",
        Severity.MINOR,
        "A refusal takes over 5 s, twice in a row.",
        "Validate input before costly work, and look for patterns that backtrack.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    Duration limit = evidence.slowAfter();
    Predicate<Submission> late =
        sent -> sent.isRefused() && sent.answer().time().compareTo(limit) > 0;
    String verb = "takes over " + Values.format(limit) + " to refuse";
    return evidence
        .where(trial -> late.test(trial.sent()) && trial.repeat().filter(late).isPresent())
        .map(trial -> found(evidence.name(), evidence.say(verb, trial), trial));
  }
}
