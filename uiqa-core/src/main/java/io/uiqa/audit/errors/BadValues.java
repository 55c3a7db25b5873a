package io.uiqa.audit.errors;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.requests.FormInput;
import io.uiqa.audit.shared.requests.Provocation;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** What to type so that a form objects. Each value is harmless where it is accepted. */
final class BadValues {
  private static final String LONG = "x".repeat(2500);
  private static final String SPECIAL = "O'Neil \"<b>\" & Ünï 😀 \\ ;";
  private static final Pattern FORMATTED =
      Pattern.compile(
          "(?i)mail|phone|\\btel|mobile|zip|post.?(al|code)|plz|card|iban|cv[cv]|expir|date|birth"
              + "|url|website|amount|quantity|\\bage\\b|numeric|decimal|code");

  private BadValues() {}

  /** For those of the fields that the provocation applies to, in their order. */
  static Map<FormInput.Field, String> of(Provocation provocation, List<FormInput.Field> form) {
    Map<FormInput.Field, String> values = new LinkedHashMap<>();
    for (FormInput.Field field : form) {
      boolean free = field.type().matches("text|search|textarea");
      Optional<String> value =
          switch (provocation) {
            case EMPTY -> Optional.of("").filter(none -> field.isTyped());
            case WRONG -> wrong(field, values.size());
            // The browser lets nobody type past a maxlength.
            case LONG ->
                Optional.of(LONG)
                    .filter(any -> free && field.constraints().path("maxLength").asInt(-1) < 0);
            default -> Optional.of(SPECIAL).filter(any -> free);
          };
      value.ifPresent(text -> values.put(field, text));
    }
    return values;
  }

  private static Optional<String> wrong(FormInput.Field field, int earlier) {
    JsonNode limits = field.constraints();
    String min = limits.path("min").asText();
    String max = limits.path("max").asText();
    return switch (field.type()) {
      case "email", "url" -> Optional.of("not-an-address");
      case "tel" -> Optional.of("no phone");
      // Too short, and unlike its confirmation.
      case "password" -> Optional.of("p" + earlier);
      case "number" ->
          Optional.of(
              NumberUtils.isParsable(max)
                  ? new BigDecimal(max).add(BigDecimal.ONE).toPlainString()
                  : new BigDecimal(NumberUtils.isParsable(min) ? min : "0")
                      .subtract(BigDecimal.ONE)
                      .toPlainString());
      case "date" -> Optional.of(max.isEmpty() ? "1800-01-01" : "9999-12-31");
      case "text", "textarea" ->
          Optional.of("?")
              .filter(
                  any ->
                      !limits.path("pattern").asText().isEmpty()
                          || limits.path("minLength").asInt() > 1
                          || FORMATTED.matcher(field.clues()).find());
      default -> Optional.empty();
    };
  }
}
