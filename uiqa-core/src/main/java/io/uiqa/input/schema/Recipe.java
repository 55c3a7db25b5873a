package io.uiqa.input.schema;

import java.util.HashMap;
import java.util.Map;

/**
 * How to make up a valid value.
 *
 * @param examples whether to take the schema's examples and defaults
 * @param optional whether to fill optional properties
 * @param turn which of its candidates each field takes, counted from 0
 * @param retries how often each field, by name, was blamed for a refusal. It then takes a later
 *     candidate, and an optional one is left out after two
 */
public record Recipe(boolean examples, boolean optional, int turn, Map<String, Integer> retries) {
  public static final Recipe FULL = new Recipe(true, true, 0, Map.of());

  public Recipe sparse() {
    return new Recipe(examples, false, turn, retries);
  }

  public Recipe blaming(Iterable<String> fields) {
    Map<String, Integer> more = new HashMap<>(retries);
    fields.forEach(field -> more.merge(field, 1, Integer::sum));
    return new Recipe(examples, optional, turn, Map.copyOf(more));
  }

  int turnOf(String field) {
    return turn + retries.getOrDefault(field, 0);
  }

  boolean fills(String optionalField) {
    return optional && retries.getOrDefault(optionalField, 0) < 2;
  }
}
