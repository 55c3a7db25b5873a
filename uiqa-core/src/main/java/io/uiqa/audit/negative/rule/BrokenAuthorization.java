package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.input.schema.Kind;
import java.util.stream.Stream;

/** A user is served who is declared not to be. */
final class BrokenAuthorization extends CaseRule<NegativeEvidence> {

  BrokenAuthorization() {
    super(
        "negative/broken-authorization",
        Severity.CRITICAL,
        "A user reaches an operation or a record that users or an endpoint's roles say is not"
            + " theirs.",
        "Check the role of the caller, and who owns the record, before the operation runs.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    String though = ", who is declared to have no right to it";
    return evidence
        .where(trial -> trial.kind() == Kind.OTHER_USER && trial.isAccepted())
        .map(trial -> found(evidence.name(), evidence.say("serves", trial, though), trial));
  }
}
