package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.input.schema.Kind;
import java.util.stream.Stream;

/** Any caller can make the server hold as much as they like. */
final class NoSizeLimit extends CaseRule<NegativeEvidence> {

  NoSizeLimit() {
    super(
        "negative/no-size-limit",
        Severity.MINOR,
        "A body of 10 MB, or a list of 100,000 items, is accepted.",
        "Limit the size of requests in the server or its proxy, and answer 413.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence
        .where(trial -> trial.kind() == Kind.OVERSIZED && trial.isAccepted())
        .map(trial -> found("size", evidence.say("accepts", trial), trial));
  }
}
