package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.JsonRecords;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Range;
import io.uiqa.input.schema.Shape;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Well-formed ids that name no record. */
final class UnknownIds {
  private static final long UNUSED = 2_000_000_011L;
  private static final Pattern ID = Pattern.compile("\\d+|[0-9a-f-]{12,}");

  private UnknownIds() {}

  /** For a field that refers to a record: by its id, by embedding it, or as an option of a form. */
  static Optional<Variant> of(CaseSender sender, Slot slot, long turn) {
    Shape shape = slot.shape();
    JsonNode known = Fresh.draw(slot.sample(), turn);
    if (known instanceof ObjectNode embedded) {
      return JsonRecords.keyIn(embedded)
          .filter(any -> slot.filled() && !slot.key().isEmpty() && !slot.textual())
          .map(key -> embedded.<JsonNode>set(key, unlike(embedded.get(key), turn)))
          .map(value -> variant(value, Validity.OPEN));
    }
    if (!shape.isNumeric() && !shape.is("string")) {
      return Optional.empty();
    }
    JsonNode unknown = unlike(known, turn);
    if (sender.subject().origin() != CaseSubject.Origin.DECLARED) {
      boolean refers =
          shape.has("enum")
              ? shape.options().stream().allMatch(UnknownIds::isIdOrNone)
              : Names.isReference(slot.key());
      return Optional.of(variant(unknown, Validity.OPEN))
          .filter(any -> refers && ID.matcher(known.asText()).matches());
    }
    if (shape.has("enum")
        || !sender.refersToRecord(slot)
        || (known.asText().matches("\\d+")
            && new Range(shape).near(BigDecimal.valueOf(UNUSED)).longValue() != UNUSED)) {
      return Optional.empty();
    }
    // Only a child under a parent that does not exist is wrong to accept.
    return Optional.of(variant(unknown, sender.adds() ? Validity.INVALID : Validity.OPEN));
  }

  private static boolean isIdOrNone(JsonNode option) {
    return option.asText().isEmpty() || ID.matcher(option.asText()).matches();
  }

  private static JsonNode unlike(JsonNode known, long turn) {
    String text = known.asText();
    if (text.matches("\\d+")) {
      return known.isNumber()
          ? Json.number(BigDecimal.valueOf(UNUSED))
          : Json.text(Long.toString(UNUSED));
    }
    return Json.text(
        ID.matcher(text).matches()
            ? text.replaceAll("[0-9a-f]", "0").replaceFirst("^(0{8}-0{4}-)0(0{3}-)0", "$14$28")
            : Fresh.tag(turn));
  }

  private static Variant variant(JsonNode value, Validity expectation) {
    return new Variant(Kind.UNKNOWN_ID, value, expectation, "an id that names no record");
  }
}
