package io.uiqa.audit.boundary.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A value is stored otherwise than it was sent. A field whose ordinary value does not come back as
 * sent is computed by the server, and is not judged.
 */
final class ValueAltered extends CaseRule<BoundaryEvidence> {

  ValueAltered() {
    super(
        "boundary/value-altered",
        Severity.MAJOR,
        "A value is accepted, and is cut, garbled, rounded or shifted when it is read back.",
        "Store it in a type that holds it, or refuse it and declare the limit.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    return evidence
        .where(trial -> trial.isAccepted() && trial.expectation() != Validity.INVALID)
        .filter(
            trial ->
                trial.after().isObject()
                    && changeIn(trial).isPresent()
                    && keepsOrdinary(evidence, trial))
        .map(trial -> flaw(evidence, trial));
  }

  private CaseFlaw flaw(BoundaryEvidence evidence, SentCase trial) {
    String message =
        evidence.say("accepts", trial, ", and it reads back ", changeIn(trial).orElseThrow());
    CaseFlaw flaw = found(evidence.fieldOf(trial), message, trial);
    // One number type or one character set serves all fields.
    return trial.kind() == Kind.TYPE_LIMIT || trial.kind() == Kind.WIDE_LENGTH
        ? flaw.orWider(trial.kind().toString(), flaw.message())
        : flaw;
  }

  private static boolean keepsOrdinary(BoundaryEvidence evidence, SentCase trial) {
    Slot slot = trial.slot().orElseThrow();
    return Stream.concat(
            Stream.of(evidence.valid()),
            evidence.inFieldOf(trial).filter(other -> other.kind() == Kind.ORDINARY))
        .anyMatch(
            ordinary -> {
              JsonNode sent = ordinary.input().at(slot.pointer());
              JsonNode stored = storedAt(ordinary, slot);
              return !stored.isMissingNode()
                  && (sent.asText().equals(stored.asText())
                      || compare(sent, stored).filter(order -> order == 0).isPresent());
            });
  }

  private static JsonNode storedAt(SentCase trial, Slot slot) {
    return slot.pointer().getMatchingProperty().equals(RequestPart.BODY)
        ? trial.after().at(slot.pointer().tail())
        : Json.ABSENT;
  }

  private static Optional<String> changeIn(SentCase trial) {
    JsonNode sent = trial.value();
    JsonNode stored = trial.slot().map(slot -> storedAt(trial, slot)).orElse(Json.ABSENT);
    if (!stored.isTextual() && !stored.isNumber()) {
      return Optional.empty();
    }
    String shown = "as " + StringUtils.abbreviate(stored.asText(), 40);
    return switch (trial.kind()) {
      case LENGTH, WIDE_LENGTH -> changeOfText(normal(sent.asText()), normal(stored.asText()));
      case NUMBER, TYPE_LIMIT, DATE -> {
        // Whoever declares a number and no step expects it to be approximate.
        // A zero that no limit names often stands for "not set".
        boolean exact =
            trial.expectation() == Validity.VALID
                || (trial.slot().orElseThrow().shape().is("integer") && !sent.asText().equals("0"));
        yield compare(sent, stored).filter(order -> exact && order != 0).map(any -> shown);
      }
      default -> Optional.empty();
    };
  }

  private static Optional<String> changeOfText(String sent, String stored) {
    if (!sent.equals(stored) && stored.matches("(?s).*[?\\ufffd].*") && !sent.contains("?")) {
      return Optional.of("garbled");
    }
    int length = stored.codePointCount(0, stored.length());
    return Optional.of("cut to " + LimitValues.characters(length))
        .filter(any -> length < sent.codePointCount(0, sent.length()));
  }

  private static String normal(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\s+", " ").strip();
  }

  /** Two numbers or two moments. Empty for anything else. */
  private static Optional<Integer> compare(JsonNode sent, JsonNode stored) {
    JsonNode number = stored.isTextual() ? Json.read(stored.asText()) : stored;
    if (sent.isNumber()) {
      return Optional.of(number)
          .filter(JsonNode::isNumber)
          .map(known -> known.decimalValue().compareTo(sent.decimalValue()));
    }
    String day = "\\d{4}-\\d\\d-\\d\\d";
    if (sent.asText().matches(day) && stored.asText().matches(day)) {
      return Optional.of(sent.asText().compareTo(stored.asText()));
    }
    try {
      return Optional.of(
          OffsetDateTime.parse(stored.asText())
              .toInstant()
              .compareTo(OffsetDateTime.parse(sent.asText()).toInstant()));
    } catch (DateTimeException noMoments) {
      return Optional.empty();
    }
  }
}
