package io.uiqa.audit.negative.rule;

import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * All that the negative audit saw of one operation or form.
 *
 * @param recovery the valid request, sent again after the cases
 * @param withheld the accepted trials whose values the form keeps a user from sending
 * @param slowAfter how long a refusal may take
 * @param demandsProblems whether errors have to follow RFC 9457
 */
public record NegativeEvidence(
    CaseSubject subject,
    SentCase valid,
    List<SentCase> trials,
    SentCase recovery,
    List<SentCase> withheld,
    Probes probes,
    Duration slowAfter,
    boolean demandsProblems)
    implements CaseEvidence {

  /**
   * What took several requests to see.
   *
   * @param listed the refused trials whose records exist
   * @param overwrite a request with another record's id, and that record before and after
   * @param duplicates one for each unique field
   */
  public record Probes(
      List<SentCase> listed,
      Optional<SentCase> overwrite,
      List<Race> duplicates,
      Optional<Race> updates) {}

  /** Requests that were sent at once, of which one is shown. */
  public record Race(SentCase trial, int sent, int succeeded) {}

  boolean isWrecked() {
    return valid.isAccepted() && recovery.isBroken();
  }

  boolean isWithheld(SentCase trial) {
    return withheld.stream().anyMatch(known -> known.field().equals(trial.field()));
  }
}
