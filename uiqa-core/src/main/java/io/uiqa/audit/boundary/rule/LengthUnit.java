package io.uiqa.audit.boundary.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.finding.RuleDescription;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A length is counted in another unit than the declared one. */
final class LengthUnit implements CaseRule<BoundaryEvidence> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "boundary/length-unit",
        Severity.MINOR,
        "A length limit counts bytes or UTF-16 units, so that fewer CJK characters or emoji fit"
            + " than letters. The maxlength of a form counts UTF-16 units by its specification.",
        "Count code points, as JSON Schema does, or say in the description what is counted.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence survey) {
    Set<String> seen = new HashSet<>();
    return survey.trials().stream()
        .filter(
            trial ->
                trial.kind() == Kind.WIDE_LENGTH
                    && trial.is(Validity.VALID, Reception.REFUSED)
                    && !trial.sent().isConflict())
        .filter(
            trial ->
                trial.tried().variant().beyond() == 0
                    && survey
                        .beside(trial, -1)
                        .filter(fewer -> fewer.is(Reception.ACCEPTED))
                        .isPresent())
        .filter(
            trial ->
                survey.inFieldOf(trial).anyMatch(LengthUnit::fillsInLetters)
                    && seen.add(trial.field()))
        .map(
            trial -> {
              boolean pairs =
                  trial
                      .tried()
                      .variant()
                      .value()
                      .asText()
                      .chars()
                      .anyMatch(unit -> Character.isSurrogate((char) unit));
              String unit = pairs && !survey.subject().isForm() ? "UTF-16 units" : "bytes";
              return new CaseFlaw(
                  Severity.MINOR,
                  unit,
                  "Lengths count %s: %s refuses %s, and accepts as many letters."
                      .formatted(unit, survey.subject().name(), trial.tried().describe()),
                  trial);
            });
  }

  private static boolean fillsInLetters(SentCase trial) {
    return trial.kind() == Kind.LENGTH
        && trial.is(Reception.ACCEPTED)
        && trial.tried().variant().beyond() == 0
        && trial.tried().variant().limit().startsWith("maximum");
  }
}
