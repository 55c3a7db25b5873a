package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Subject;
import io.uiqa.audit.shared.probe.Wording;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The caller is left to guess which field is wrong. */
final class UnhelpfulError implements InputRule<Dossier> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/unhelpful-error",
        Severity.MINOR,
        "An API refuses a value without naming its field.",
        "Name the field in the error, and say what it takes.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    return dossier.trials().stream()
        .filter(
            trial ->
                dossier.subject().origin() == Subject.Origin.DECLARED
                    && trial.is(Expectation.INVALID, Outcome.REFUSED))
        .filter(
            trial ->
                (trial.sent().status() == 400 || trial.sent().status() == 422)
                    && trial.kind() != Kind.NON_FINITE
                    && trial.kind() != Kind.UNKNOWN_ID)
        .filter(
            trial ->
                trial
                    .tried()
                    .slot()
                    .filter(slot -> isUnnamed(slot, trial.sent().said()))
                    .isPresent())
        .map(
            trial ->
                new Flaw(
                    Severity.MINOR,
                    "unnamed",
                    "%s refuses %s, and the answer does not name that field."
                        .formatted(dossier.subject().name(), trial.tried().describe()),
                    trial));
  }

  /** The name of an object around the field, or of a field inside it, points close enough. */
  private static boolean isUnnamed(Slot slot, String said) {
    return !slot.key().isEmpty()
        && Stream.concat(
                Stream.of(StringUtils.split(slot.name().replace("[0]", ""), '.')),
                slot.shape().properties().keySet().stream())
            .noneMatch(name -> Wording.names(said, name));
  }
}
