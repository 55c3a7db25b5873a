package io.uiqa.audit.boundary.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A length is counted in another unit than the declared one. */
final class LengthUnit extends CaseRule<BoundaryEvidence> {

  LengthUnit() {
    super(
        "boundary/length-unit",
        Severity.MINOR,
        "A length limit counts bytes or UTF-16 units, so that fewer CJK characters or emoji fit"
            + " than letters. The maxlength of a form counts UTF-16 units by its specification.",
        "Count code points, as JSON Schema does, or say in the description what is counted.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    Set<String> seen = new HashSet<>();
    return evidence
        .where(trial -> trial.kind() == Kind.WIDE_LENGTH && !trial.sent().isConflict())
        .filter(trial -> trial.is(Validity.VALID, Reception.REFUSED) && trial.isAtLimit())
        .filter(trial -> !trial.hasOverlongHead())
        .filter(evidence::passesInside)
        .filter(trial -> evidence.inFieldOf(trial).anyMatch(LengthUnit::fillsInLetters))
        .filter(trial -> seen.add(trial.field()))
        .map(trial -> flaw(evidence, trial));
  }

  private CaseFlaw flaw(BoundaryEvidence evidence, SentCase trial) {
    boolean pairs = trial.value().asText().codePoints().anyMatch(point -> point > 0xffff);
    String unit = pairs && !evidence.subject().isForm() ? "UTF-16 units" : "bytes";
    String refusal = evidence.say("refuses", trial, ", and accepts as many letters");
    return found(unit, "Lengths count " + unit + ": " + refusal, trial);
  }

  private static boolean fillsInLetters(SentCase trial) {
    return trial.kind() == Kind.LENGTH
        && trial.isAccepted()
        && trial.variant().beyond() == 0
        && trial.variant().limit().startsWith("maximum");
  }
}
