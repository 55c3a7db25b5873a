package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.util.stream.Stream;

/** The constraints allow what is rarely meant. */
final class AcceptedDubious extends CaseRule<NegativeEvidence> {

  AcceptedDubious() {
    super(
        "negative/accepted-dubious",
        Severity.MINOR,
        "A required text is accepted empty or blank, a URL field accepts a javascript: or data:"
            + " URL, or a text field for a number accepts NaN or an infinity.",
        "Refuse blank values in required fields, and allow only http and https in URLs.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence
        .where(trial -> trial.is(Validity.OPEN, Reception.ACCEPTED))
        .filter(trial -> !evidence.subject().endpoint().reads() && !evidence.isWithheld(trial))
        .filter(
            trial ->
                trial.kind() == Kind.UNSAFE_URL
                    || isBlankAndRequired(trial)
                    || isNoNumber(evidence, trial))
        .map(trial -> found(causeOf(trial), evidence.say("accepts", trial), trial));
  }

  private static String causeOf(SentCase trial) {
    return switch (trial.kind()) {
      case UNSAFE_URL -> "url";
      case NON_FINITE -> "non-finite";
      default -> "blank";
    };
  }

  /** The markup does not say that the field takes a number, but the server refuses a word. */
  private static boolean isNoNumber(NegativeEvidence evidence, SentCase trial) {
    return trial.kind() == Kind.NON_FINITE
        && evidence.subject().isForm()
        && evidence
            .where(other -> other.kind() == Kind.WRONG_TYPE && other.field().equals(trial.field()))
            .anyMatch(SentCase::isRefused);
  }

  private static boolean isBlankAndRequired(SentCase trial) {
    return (trial.kind() == Kind.EMPTY || trial.kind() == Kind.BLANK)
        && trial.hasSlot(slot -> slot.required() && !slot.isItem() && slot.shape().is("string"));
  }
}
