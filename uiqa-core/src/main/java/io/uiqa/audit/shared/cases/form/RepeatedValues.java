package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The places of a request that repeat a field's value: a confirmation, and the hidden twin from
 * which a widget's server reads.
 */
final class RepeatedValues {
  private static final JsonNode OTHER_PASSWORD = Json.text("Uiqa-other-7x9Q!");
  private static final JsonNode OTHER_ADDRESS = Json.text("uiqa-other@example.com");

  /** What a widget adds to its name for the part that shows. */
  private static final Pattern SHOWN = Pattern.compile("[_-](input|text|display|formatted)$");

  private final Map<JsonPointer, JsonPointer> originals = new LinkedHashMap<>();
  private final Map<JsonPointer, Integer> confirming = new LinkedHashMap<>();
  private final List<JsonPointer> mustMatch = new ArrayList<>();

  /**
   * @param field the position of the confirmation among the form's fields
   * @param sure false where it may as well be a second password of its own
   */
  void addConfirmation(JsonPointer at, JsonPointer original, int field, boolean sure) {
    originals.put(at, original);
    confirming.put(at, field);
    if (sure) {
      mustMatch.add(at);
    }
  }

  /**
   * A twin has much the same name as its field, and the same value but for a number's format.
   *
   * @param edits whether the form shows a record. A hidden copy of its text may then say which
   */
  void addTwins(JsonNode input, Set<JsonPointer> places, List<String> fieldNames, boolean edits) {
    for (JsonPointer place : places) {
      String name = place.last().getMatchingProperty();
      input
          .at(place.head())
          .forEachEntry(
              (other, value) -> {
                JsonPointer at = place.head().appendProperty(other);

                if (!places.contains(at)
                    && !fieldNames.contains(other)
                    && !Names.isReference(other)
                    && (!edits || StringUtils.isNumeric(value.asText()))
                    && other.matches(
                        Pattern.quote(SHOWN.matcher(name).replaceFirst("")) + "([_-]\\w{1,8})?")
                    && isSame(input.at(place).asText(), value.asText())) {
                  originals.putIfAbsent(at, place);
                }
              });
    }
  }

  private static boolean isSame(String shown, String hidden) {
    return !hidden.isEmpty()
        && (shown.equals(hidden)
            || (hidden.matches("\\d+") && shown.matches("\\D*" + hidden + "([.,]0+)?\\D*")));
  }

  Set<JsonPointer> pointers() {
    return originals.keySet();
  }

  /** The position of the field at a place, if that is a confirmation. */
  Optional<Integer> fieldAt(JsonPointer at) {
    return Optional.ofNullable(confirming.get(at));
  }

  /** Makes each repeat its original, unless a case is to have it differ. */
  void fill(JsonNode input) {
    originals.forEach(
        (at, original) -> {
          if (!List.of(OTHER_PASSWORD, OTHER_ADDRESS).contains(input.at(at))) {
            Json.put(input, at, input.at(original));
          }
        });
  }

  /** A case for each confirmation, in which it differs from what it confirms. */
  List<RequestCase> mismatches(List<Slot> slots) {
    return mustMatch.stream()
        .flatMap(
            at ->
                slots.stream()
                    .filter(slot -> slot.pointer().equals(originals.get(at)))
                    .limit(1)
                    .map(slot -> mismatch(at, slot)))
        .toList();
  }

  private static RequestCase mismatch(JsonPointer at, Slot original) {
    String name = at.last().getMatchingProperty();
    return RequestCase.of(
        new Slot(at, name, name, original.shape(), original.sample(), true, true, List.of(), true),
        new Variant(
            Kind.MISMATCH,
            original.shape().format().equals("password") ? OTHER_PASSWORD : OTHER_ADDRESS,
            Validity.INVALID,
            "a value that differs from " + original.name()));
  }
}
