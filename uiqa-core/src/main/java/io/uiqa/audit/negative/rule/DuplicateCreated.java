package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import java.util.stream.Stream;

/** What is declared unique can exist twice. */
final class DuplicateCreated extends CaseRule<NegativeEvidence> {

  DuplicateCreated() {
    super(
        "negative/duplicate-created",
        Severity.MAJOR,
        "Concurrent requests each create a record with the same value in a field that is declared"
            + " unique.",
        "Add a unique constraint to the database, and answer 409 when it is violated.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence.probes().duplicates().stream()
        .filter(race -> race.succeeded() > 1)
        .map(
            race ->
                found(
                    evidence.fieldOf(race.trial()),
                    "%s creates several records from %d concurrent requests with the same %s, which is declared unique."
                        .formatted(evidence.name(), race.sent(), race.trial().field()),
                    race.trial()));
  }
}
