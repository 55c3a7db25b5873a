package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.Set;
import java.util.stream.Stream;

/** Bad input has lasting effects. A write that is refused afterwards may only have met a quota. */
final class BrokenByBadInput extends CaseRule<NegativeEvidence> {

  BrokenByBadInput() {
    super(
        "negative/no-recovery",
        Severity.MAJOR,
        "The valid request, which worked before the invalid ones, fails after them.",
        "Find the state that bad input leaves behind, such as a lock, a connection or a stored"
            + " value.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    SentCase again = evidence.recovery();
    boolean refused =
        evidence.subject().endpoint().reads()
            && again.isRefused()
            && !Set.of(401, 403).contains(again.status());
    if (!evidence.valid().isAccepted() || !(again.isBroken() || refused)) {
      return Stream.of();
    }
    String message =
        "%s accepted a valid request before the invalid ones, and gives %s after them."
            .formatted(evidence.name(), AnswerText.failure(again.sent()));
    String suspect =
        evidence
            .where(SentCase::isBroken)
            .findFirst()
            .map(trial -> " The failures began near " + trial.describe() + ".")
            .orElse("");
    return Stream.of(found(evidence.name(), message + suspect, again));
  }
}
