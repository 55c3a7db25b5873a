package io.uiqa.audit.shared.cases.judge;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.JsonRecords;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Range;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Input that the constraints forbid is accepted. */
public final class InvalidAcceptances {
  /** What validation stops, as opposed to what a parser does. */
  private static final Set<Kind> CONSTRAINED =
      EnumSet.of(
          Kind.ABSENT,
          Kind.EMPTY,
          Kind.BLANK,
          Kind.PATTERN,
          Kind.OVERLONG,
          Kind.OUT_OF_RANGE,
          Kind.NUMBER,
          Kind.LENGTH,
          Kind.ITEMS,
          Kind.REPEATED_ITEM);

  /** So many unchecked fields of one record tell that nothing holds it to its schema. */
  private static final int MANY = 5;

  private static final String WRONG_TYPES = "Values of the wrong type are accepted. ";

  public static final String FIX =
      "Enforce the constraint on the server, or correct it where it is declared.";

  private InvalidAcceptances() {}

  public static Stream<CaseFlaw> in(CaseEvidence evidence) {
    boolean validates =
        evidence.trials().stream()
            .anyMatch(
                trial ->
                    CONSTRAINED.contains(trial.kind())
                        && trial.is(Validity.INVALID, Reception.REFUSED)
                        && !trial.field().equals("body")
                        && !isOfAnotherType(trial));
    List<CaseFlaw> flaws =
        evidence
            .where(
                trial ->
                    trial.is(Validity.INVALID, Reception.ACCEPTED)
                        && trial.kind().family() != Family.AUTH)
            .sorted(
                Comparator.comparing(InvalidAcceptances::isOfWrongType)
                    .thenComparing(trial -> trial.variant().beyond() != 1)
                    .thenComparing(SentCase::size))
            .map(trial -> flaw(evidence.subject(), trial, validates))
            .toList();
    // A field that lacks a check is lenient for that reason.
    Set<String> unchecked =
        flaws.stream()
            .filter(flaw -> flaw.severity() == Severity.MAJOR)
            .map(flaw -> flaw.trial().field())
            .collect(Collectors.toSet());
    return flaws.stream()
        .filter(
            flaw -> flaw.severity() == Severity.MAJOR || !unchecked.contains(flaw.trial().field()));
  }

  private static boolean isOfWrongType(SentCase trial) {
    return trial.kind().family() == Family.TYPES || trial.kind() == Kind.NULL;
  }

  /** An empty text in place of a number or an option does not parse. */
  private static boolean isOfAnotherType(SentCase trial) {
    return (trial.kind() == Kind.EMPTY || trial.kind() == Kind.BLANK)
        && trial.hasSlot(
            slot ->
                slot.shape().has("enum")
                    || slot.shape().isNumeric()
                    || !slot.shape().format().isEmpty());
  }

  private static CaseFlaw flaw(CaseSubject subject, SentCase trial, boolean validates) {
    String message = "%s accepts %s.".formatted(subject.name(), trial.describe());
    if (isLossless(trial) || isHarmlessRead(subject, trial)) {
      return new CaseFlaw(
          Severity.MINOR,
          "lenient",
          "Invalid input is converted or ignored instead of refused. " + message,
          trial);
    }
    if (trial.kind() == Kind.FRACTION) {
      return new CaseFlaw(
              Severity.MAJOR, "fraction", "Fractions pass for whole numbers. " + message, trial)
          .orWider("types", WRONG_TYPES + message);
    }
    if (trial.kind() == Kind.NON_FINITE) {
      return new CaseFlaw(
          Severity.MAJOR,
          "non-finite",
          "NaN or an infinity passes for a number. " + message,
          trial);
    }
    if (trial.field().isEmpty()) {
      return new CaseFlaw(Severity.MAJOR, trial.kind().toString(), message, trial);
    }
    Slot slot = trial.slot().orElseThrow();
    CaseFlaw flaw =
        new CaseFlaw(Severity.MAJOR, subject.resource() + " " + trial.field(), message, trial)
            .akinTo(slot.key() + " " + slot.shape().declaration())
            .perKindOfInput();
    if (!validates && trial.kind() != Kind.UNKNOWN_ID) {
      return flaw.orWider(
          new CaseFlaw.Wider(
              "nothing in " + subject.endpoint().name(),
              "No declared constraint is enforced. " + message,
              2));
    }

    return isOfWrongType(trial)
        ? flaw.orWider("types", WRONG_TYPES + message)
        : flaw.orWider(
            new CaseFlaw.Wider(
                "many in " + subject.resource(),
                "The constraints of many fields are not enforced. " + message,
                MANY));
  }

  /** The server can tell what was meant, and nothing is lost. */
  private static boolean isLossless(SentCase trial) {
    boolean optional = trial.hasSlot(slot -> !slot.required());
    return switch (trial.kind()) {
      case COERCIBLE, WRONG_CASE, CONTENT_TYPE, EXTRA_PROPERTY -> true;
      case NULL, EMPTY -> optional;
      case BLANK -> optional && isOfAnotherType(trial);
      case SYNTAX -> trial.variant().description().contains("comma");
      default -> false;
    };
  }

  /** A search form, or paging that falls back to a default, neither stores nor serves too much. */
  private static boolean isHarmlessRead(CaseSubject subject, SentCase trial) {
    if (!subject.endpoint().reads() || trial.slot().isEmpty()) {
      return false;
    }
    Slot slot = trial.slot().get();
    if (subject.isForm()) {
      return true;
    }
    JsonNode items = JsonRecords.list(Json.read(trial.answer().body()));
    return !slot.required()
        && Paging.isPart(slot.key())
        && (!Paging.isSize(slot.key())
            || new Range(slot.shape())
                .last()
                .filter(most -> items.size() > most.doubleValue())
                .isEmpty());
  }
}
