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
import io.uiqa.model.finding.RuleDescription;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A limit is tighter than declared. A rule of the business, which no schema can state, refuses in
 * words of its own and not just at the limit.
 */
final class RejectedValid implements CaseRule<BoundaryEvidence> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "boundary/rejected-valid",
        Severity.MAJOR,
        "A value at a declared limit is refused: its neighbour inside passes, or it gets the same"
            + " refusal as a value outside. So is a leap day whose eve passes.",
        "Make the check and the declared limit agree. Look for < in place of <=.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence survey) {
    return survey.trials().stream()
        .filter(
            trial ->
                trial.is(Validity.VALID, Reception.REFUSED)
                    && trial.kind() != Kind.WIDE_LENGTH
                    && !trial.sent().isConflict())
        .filter(
            trial ->
                trial.tried().variant().beyond() == 0 && !trial.tried().variant().limit().isEmpty())
        .filter(trial -> !Set.of(401, 402, 403, 404).contains(trial.sent().status()))
        .filter(
            trial ->
                survey.beside(trial, -1).filter(inner -> inner.is(Reception.ACCEPTED)).isPresent()
                    ? !blamesAnother(survey, trial)
                    : isTakenForOutside(survey, trial))
        .map(
            trial ->
                new CaseFlaw(
                    Severity.MAJOR,
                    survey.fieldOf(trial),
                    "%s refuses %s.".formatted(survey.subject().name(), trial.tried().describe()),
                    trial));
  }

  private static boolean isTakenForOutside(BoundaryEvidence survey, SentCase trial) {
    Slot slot = trial.tried().slot().orElseThrow();
    boolean usable =
        slot.filled() || survey.inFieldOf(trial).anyMatch(other -> other.is(Reception.ACCEPTED));
    // A short password may lack a digit, and a start may lie after its end.
    boolean entangled =
        Names.isOneOfAPair(slot.key())
            || (trial.kind() == Kind.LENGTH
                && trial.tried().variant().limit().startsWith("minimum"));
    return usable
        && !entangled
        && !blamesAnother(survey, trial)
        && survey
            .beside(trial, 1)
            .filter(
                outer ->
                    outer.sent().status() == trial.sent().status()
                        && AnswerText.gist(outer.sent(), 30)
                            .equals(AnswerText.gist(trial.sent(), 30)))
            .filter(
                outer ->
                    trial.kind() == Kind.FILE
                        || AnswerText.names(trial.sent().said(), slot.key())
                        || survey.subject().isForm()
                        || trial.kind() == Kind.LENGTH)
            .isPresent();
  }

  /** The refusal names another field, which that of a value outside the limit does not. */
  private static boolean blamesAnother(BoundaryEvidence survey, SentCase trial) {
    String outside = survey.beside(trial, 1).map(outer -> outer.sent().said()).orElse("");
    return survey.trials().stream()
        .flatMap(other -> other.tried().slot().stream())
        .filter(slot -> !slot.name().equals(trial.field()))
        .map(Slot::key)
        .distinct()
        .anyMatch(
            key -> AnswerText.names(trial.sent().said(), key) && !AnswerText.names(outside, key));
  }
}
