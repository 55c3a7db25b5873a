package io.uiqa.run;

import io.uiqa.audit.Audit;
import io.uiqa.audit.Observations;
import io.uiqa.finding.AuditResult;
import io.uiqa.finding.Grouping;
import io.uiqa.log.Log;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs the audits of one goal in turn, each on its share of the time, and records what they see.
 *
 * @param again gives the command that replays a finding
 * @param describe puts a fault into words
 */
record Programme(
    Session session, Ledger ledger, Host again, Function<RuntimeException, String> describe) {
  /** That of a second pass, beside the efforts of the audits. */
  private static final int EFFORT_BEHIND_WRITES = 2;

  void run(List<Audit> audits) {
    List<Audit> early =
        audits.stream().filter(audit -> audit.turn() != Audit.Turn.AFTER_WRITES).toList();
    List<Audit> late =
        audits.stream().filter(audit -> audit.turn() == Audit.Turn.AFTER_WRITES).toList();
    int later = effortOf(late);
    runInTurn(early, later);
    for (Audit audit :
        early.stream().filter(one -> one.turn() == Audit.Turn.AROUND_WRITES).toList()) {
      double share = (double) EFFORT_BEHIND_WRITES / (EFFORT_BEHIND_WRITES + later);
      note(
          audit,
          () ->
              Optional.of(audit)
                  .filter(any -> session.sendForms())
                  .map(any -> session.within(share, () -> session.runBehindWrites(audit))));
    }
    runInTurn(late, 0);
  }

  private void runInTurn(List<Audit> audits, int later) {
    for (int at = 0; at < audits.size(); at++) {
      Audit audit = audits.get(at);
      double share =
          (double) audit.effort() / (effortOf(audits.subList(at, audits.size())) + later);
      note(
          audit,
          () -> {
            // Sending forms serves all that follow, and so does not take from this one's share.
            if (audit.turn() == Audit.Turn.AFTER_WRITES) {
              session.sendForms();
            }
            return Optional.of(session.within(share, () -> session.run(audit)));
          });
    }
  }

  private static int effortOf(List<Audit> audits) {
    return audits.stream().mapToInt(Audit::effort).sum();
  }

  private void note(Audit audit, Supplier<Optional<Observations>> work) {
    long start = System.nanoTime();
    try {
      work.get().ifPresent(seen -> note(audit, seen, Duration.ofNanos(System.nanoTime() - start)));
    } catch (RuntimeException e) {
      ledger.add(
          AuditResult.failed(
              audit.id(), Duration.ofNanos(System.nanoTime() - start), describe.apply(e)));
    }
  }

  private void note(Audit audit, Observations seen, Duration spent) {
    Grouping grouping = Grouping.of(seen.sightings(), seen.films(), again::reproduce);
    ledger.add(grouping);
    ledger.add(
        new AuditResult(
                audit.id(),
                status(seen),
                spent.toMillis(),
                seen.subjects().size(),
                seen.subjects(),
                seen.notChecked(),
                seen.fault().map(Log::printable).orElse(null),
                grouping.operations())
            .withCoverage(seen.coverage())
            .withPages(session.visits()));
    ledger.add(audit.id(), seen.catalogue());
  }

  private static AuditResult.Status status(Observations seen) {
    if (!seen.complete()) {
      return AuditResult.Status.INCOMPLETE;
    }
    return seen.subjects().isEmpty()
        ? AuditResult.Status.NOTHING_TO_CHECK
        : AuditResult.Status.COMPLETED;
  }
}
