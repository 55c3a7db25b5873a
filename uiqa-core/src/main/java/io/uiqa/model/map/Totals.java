package io.uiqa.model.map;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What an answer says of its list beside the entries: how many there are, and whether more follow.
 */
public final class Totals {
  private static final int DEEPEST = 5;
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i).*(total|count|hits|matches|found|filtered|number_?of_?elements).*|(num_?|nb)?(pages|results|items|records)|length");
  private static final Pattern MORE =
      Pattern.compile("(?i)(has|is)?_?(more|next)(_?(page|items|results))?");
  private static final Pattern LAST = Pattern.compile("(?i)(is_?)?(empty|last)(_?page)?");
  private static final Pattern ONWARD =
      Pattern.compile("(?i)(@odata\\.)?(next|end)_?(page)?_?(url|link|cursor|token)?");

  private Totals() {}

  public static boolean isTotal(String name) {
    return TOTAL.matcher(name).matches();
  }

  /** Makes an answer whose lists were emptied say so. */
  public static void zero(JsonNode answer) {
    zero(answer, 0);
  }

  private static void zero(JsonNode node, int depth) {
    if (!(node instanceof ObjectNode object) || depth > DEEPEST) {
      return;
    }
    for (Map.Entry<String, JsonNode> field : List.copyOf(object.properties())) {
      String name = field.getKey();
      JsonNode value = field.getValue();
      if (value.isNumber()
          && isTotal(name)
          && !name.matches("(?i).*(account|country|discount).*")) {
        object.put(name, 0);
      } else if (value.isBoolean()
          && (MORE.matcher(name).matches() || LAST.matcher(name).matches())) {
        object.put(name, LAST.matcher(name).matches());
      } else if (ONWARD.matcher(name).matches()
          && (!name.equalsIgnoreCase("end") && !value.isNull())) {
        object.putNull(name);
      } else if (value.isObject() && isTotal(name) && value.path("value").isNumber()) {
        ((ObjectNode) value).put("value", 0);
      } else {
        zero(value, depth + 1);
      }
    }
  }
}
