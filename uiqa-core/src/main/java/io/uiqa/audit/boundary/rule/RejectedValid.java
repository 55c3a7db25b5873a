package io.uiqa.audit.boundary.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A limit is tighter than declared. A rule of the business, which no schema can state, refuses in
 * words of its own and not just at the limit.
 */
final class RejectedValid extends CaseRule<BoundaryEvidence> {

  RejectedValid() {
    super(
        "boundary/rejected-valid",
        Severity.MAJOR,
        "A value at a declared limit is refused: its neighbour inside passes, or it gets the same"
            + " refusal as a value outside. So is a leap day whose eve passes.",
        "Make the check and the declared limit agree. Look for < in place of <=.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    return evidence.trials().stream()
        .filter(
            trial ->
                trial.is(Validity.VALID, Reception.REFUSED)
                    && trial.kind() != Kind.WIDE_LENGTH
                    && !trial.sent().isConflict())
        .filter(trial -> trial.isAtLimit())
        .filter(trial -> !Set.of(401, 402, 403, 404).contains(trial.status()))
        .filter(
            trial ->
                evidence.beside(trial, -1).filter(inner -> inner.is(Reception.ACCEPTED)).isPresent()
                    ? !blamesAnother(evidence, trial)
                    : isTakenForOutside(evidence, trial))
        .map(
            trial ->
                found(
                    evidence.fieldOf(trial),
                    "%s refuses %s.".formatted(evidence.subject().name(), trial.describe()),
                    trial));
  }

  private static boolean isTakenForOutside(BoundaryEvidence evidence, SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    boolean usable =
        slot.filled() || evidence.inFieldOf(trial).anyMatch(other -> other.is(Reception.ACCEPTED));
    // A short password may lack a digit, and a start may lie after its end.
    boolean entangled =
        Names.isOneOfAPair(slot.key())
            || (trial.kind() == Kind.LENGTH && trial.variant().limit().startsWith("minimum"));
    return usable
        && !entangled
        && !blamesAnother(evidence, trial)
        && evidence
            .beside(trial, 1)
            .filter(
                outer ->
                    outer.status() == trial.status()
                        && AnswerText.gist(outer.sent(), 30)
                            .equals(AnswerText.gist(trial.sent(), 30)))
            .filter(
                outer ->
                    trial.kind() == Kind.FILE
                        || AnswerText.names(trial.sent().said(), slot.key())
                        || evidence.subject().isForm()
                        || trial.kind() == Kind.LENGTH)
            .isPresent();
  }

  /** The refusal names another field, which that of a value outside the limit does not. */
  private static boolean blamesAnother(BoundaryEvidence evidence, SentCase trial) {
    String outside = evidence.beside(trial, 1).map(outer -> outer.sent().said()).orElse("");
    return evidence.trials().stream()
        .flatMap(other -> other.slot().stream())
        .filter(slot -> !slot.name().equals(trial.field()))
        .map(Slot::key)
        .distinct()
        .anyMatch(
            key -> AnswerText.names(trial.sent().said(), key) && !AnswerText.names(outside, key));
  }
}
