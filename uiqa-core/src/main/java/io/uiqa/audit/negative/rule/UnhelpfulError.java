package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The caller is left to guess which field is wrong. */
final class UnhelpfulError extends CaseRule<NegativeEvidence> {

  UnhelpfulError() {
    super(
        "negative/unhelpful-error",
        Severity.MINOR,
        "An API refuses a value without naming its field.",
        "Name the field in the error, and say what it takes.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    String silent = ", and the answer does not name that field";
    return evidence
        .where(trial -> evidence.isDeclared() && trial.is(Validity.INVALID, Reception.REFUSED))
        .filter(trial -> trial.status() == 400 || trial.status() == 422)
        .filter(trial -> trial.kind() != Kind.NON_FINITE && trial.kind() != Kind.UNKNOWN_ID)
        .filter(trial -> trial.hasSlot(slot -> isUnnamed(slot, trial.sent().said())))
        .map(trial -> found("unnamed", evidence.say("refuses", trial, silent), trial));
  }

  /** The name of an object around the field, or of a field inside it, points close enough. */
  private static boolean isUnnamed(Slot slot, String said) {
    return !slot.key().isEmpty()
        && Stream.concat(
                Stream.of(StringUtils.split(slot.name().replace("[0]", ""), '.')),
                slot.shape().properties().keySet().stream())
            .noneMatch(name -> AnswerText.names(said, name));
  }
}
