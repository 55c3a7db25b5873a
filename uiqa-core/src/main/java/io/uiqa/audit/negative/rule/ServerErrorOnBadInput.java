package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.judge.ServerErrors;
import java.util.stream.Stream;

/** Bad input breaks the server, and no other rule explains why. */
final class ServerErrorOnBadInput extends CaseRule<NegativeEvidence> {
  ServerErrorOnBadInput() {
    super(
        "negative/server-error",
        Severity.MAJOR,
        "Bad input gives a 5xx, a dropped connection or a time-out. Dropping an oversized body"
            + " counts as refusing it.",
        ServerErrors.FIX);
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return ServerErrors.in(evidence)
        .filter(flaw -> !evidence.isWrecked() && !Injection.explains(evidence, flaw.trial()));
  }
}
