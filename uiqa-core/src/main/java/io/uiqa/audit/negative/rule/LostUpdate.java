package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import java.util.stream.Stream;

/** A version is asked for and not checked. */
final class LostUpdate extends CaseRule<NegativeEvidence> {

  LostUpdate() {
    super(
        "negative/lost-update",
        Severity.MAJOR,
        "Two updates that name the same version, in a field or in If-Match, both succeed.",
        "Compare and raise the version in one statement, and answer 409 or 412 when it has moved.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    String message =
        evidence.name() + " accepts two different updates of one version, so one of them is lost.";
    return evidence.probes().updates().filter(race -> race.succeeded() > 1).stream()
        .map(race -> found(evidence.subject().resource(), message, race.trial()));
  }
}
