package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import java.util.stream.Stream;

/** The answer depends on something else than the request. */
final class Unstable extends CaseRule<NegativeEvidence> {

  Unstable() {
    super(
        "negative/unstable",
        Severity.MINOR,
        "The same invalid request is refused once, and accepted or failed on another time.",
        "Look for state that requests share, and for instances that run different versions.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence
        .where(Unstable::differs)
        .map(trial -> found(evidence.name(), messageOf(evidence, trial), trial));
  }

  private static boolean differs(SentCase trial) {
    Submission again = trial.repeat().orElse(trial.sent());
    return !again.is(Reception.UNCLEAR)
        && !again.is(trial.sent().outcome())
        && !again.isConflict()
        && !trial.sent().isConflict();
  }

  private static String messageOf(NegativeEvidence evidence, SentCase trial) {
    String later = trial.repeat().orElseThrow().answer().outcome();
    return evidence.say(
        "answers", trial, " with ", trial.answer().outcome(), ", and then with ", later);
  }
}
