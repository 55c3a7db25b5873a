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
import java.util.Optional;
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
    return evidence
        .where(trial -> trial.is(Validity.VALID, Reception.REFUSED) && trial.isAtLimit())
        .filter(trial -> trial.kind() != Kind.WIDE_LENGTH && !trial.sent().isConflict())
        .filter(
            trial ->
                !Set.of(401, 402, 403, 404).contains(trial.status()) && !trial.hasOverlongHead())
        .filter(
            trial ->
                evidence.passesInside(trial)
                    || isTakenForOutside(evidence, trial)
                    || isDroppedInSilence(evidence, trial))
        .filter(trial -> !blamesAnother(evidence, trial))
        .map(
            trial ->
                found(
                    evidence.fieldOf(trial),
                    evidence.say(
                        "refuses",
                        trial,
                        isDroppedInSilence(evidence, trial) ? ", and says nothing" : ""),
                    trial));
  }

  private static boolean isTakenForOutside(BoundaryEvidence evidence, SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    boolean usable = slot.filled() || evidence.inFieldOf(trial).anyMatch(SentCase::isAccepted);
    // A short password may lack a digit, and a start may lie after its end.
    boolean entangled =
        Names.isOneOfAPair(slot.key())
            || (trial.kind() == Kind.LENGTH && trial.variant().limit().startsWith("minimum"));
    boolean named =
        trial.kind() == Kind.FILE
            || trial.kind() == Kind.LENGTH
            || evidence.subject().isForm()
            || AnswerText.names(trial.sent().said(), slot.key());
    Optional<SentCase> outer =
        evidence.beside(trial, 1).filter(one -> one.status() == trial.status());
    return usable
        && !entangled
        && named
        && outer.filter(one -> gistOf(one).equals(gistOf(trial))).isPresent();
  }

  /** No rule of the business refuses without a word. The field takes a value further inside. */
  private static boolean isDroppedInSilence(BoundaryEvidence evidence, SentCase trial) {
    return evidence.subject().isForm()
        && trial.answer().isSuccess()
        && trial.sent().said().isEmpty()
        && evidence
            .inFieldOf(trial)
            .anyMatch(other -> other.kind() == trial.kind() && other.isAccepted());
  }

  private static String gistOf(SentCase trial) {
    return AnswerText.gist(trial.sent(), 30);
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
