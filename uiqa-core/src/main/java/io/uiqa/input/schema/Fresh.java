package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.LongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Stands in a template for a value that differs from one request to the next. */
public record Fresh(LongFunction<JsonNode> values) {
  private static final Pattern TAG = Pattern.compile("uiqa[a-z]{7}");

  private static final int LETTERS = 7;
  private static final long TAGS = 8_031_810_176L;

  static JsonNode of(LongFunction<JsonNode> values) {
    return Json.NODES.pojoNode(new Fresh(values));
  }

  /** A word of letters, which every kind of name takes, and by which uiqa knows its own data. */
  public static String tag(long turn) {
    char[] letters = new char[LETTERS];
    long rest = Math.floorMod(turn, TAGS);
    for (int at = LETTERS - 1; at >= 0; at--, rest /= 26) {
      letters[at] = (char) ('a' + rest % 26);
    }
    return "uiqa" + new String(letters);
  }

  /** A template in which a text's tag is each request's own. Any other value stays as it is. */
  public static JsonNode renewing(JsonNode value) {
    return tagsIn(value.asText()).isEmpty()
        ? value
        : of(turn -> Json.text(TAG.matcher(value.asText()).replaceAll(tag(turn))));
  }

  /** The tags in a text. */
  public static List<String> tagsIn(String text) {
    return TAG.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A copy of a template with the values of one turn. */
  public static JsonNode draw(JsonNode template, long turn) {
    if (template.isObject()) {
      ObjectNode copy = Json.object();
      template.forEachEntry((name, value) -> copy.set(name, draw(value, turn)));
      return copy;
    }
    if (template.isArray()) {
      ArrayNode copy = Json.NODES.arrayNode(template.size());
      template.forEach(item -> copy.add(draw(item, turn)));
      return copy;
    }
    return template.isPojo()
        ? Json.held(template, Fresh.class).map(fresh -> fresh.values.apply(turn)).orElse(template)
        : template;
  }
}
