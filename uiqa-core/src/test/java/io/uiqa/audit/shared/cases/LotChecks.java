package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The {@link Market}'s validation of a lot. */
record LotChecks(Set<MarketFault> faults) {

  /** The first field that is wrong. */
  Optional<String> wrongIn(JsonNode lot) {
    Map<String, Predicate<JsonNode>> checks = new LinkedHashMap<>();
    checks.put("title", this::isTitle);
    checks.put("quantity", this::isQuantity);
    checks.put("price", optional(LotChecks::isPrice));
    checks.put(
        "kind",
        optional(
            kind ->
                kind.isTextual()
                    && (faults.contains(MarketFault.ANY_KIND)
                        || kind.asText().matches("new|used"))));
    String schemes = faults.contains(MarketFault.ANY_SCHEME) ? "https://|javascript:" : "https://";
    checks.put(
        "website",
        optional(
            url ->
                url.asText().matches("(" + schemes + ")[\\w./()-]*")
                    && url.asText().length() <= 100));
    checks.put("closes", optional(this::isDay));
    checks.put("note", optional(note -> note.isNull() || note.isTextual()));
    return checks.keySet().stream()
        .filter(name -> !checks.get(name).test(lot.path(name)))
        .findFirst();
  }

  private static Predicate<JsonNode> optional(Predicate<JsonNode> check) {
    return check.or(JsonNode::isMissingNode);
  }

  private boolean isTitle(JsonNode title) {
    String text = title.asText();
    long length =
        faults.contains(MarketFault.COUNTS_BYTES)
            ? text.getBytes(StandardCharsets.UTF_8).length
            : text.codePoints().count();
    return title.isTextual() && !text.isBlank() && length >= 3 && length <= 40;
  }

  private boolean isQuantity(JsonNode quantity) {
    int most =
        faults.contains(MarketFault.ONE_TOO_FEW)
            ? 99
            : faults.contains(MarketFault.ONE_TOO_MANY) ? 101 : 100;
    boolean whole =
        quantity.isInt() || (faults.contains(MarketFault.NUMBER_AS_TEXT) && quantity.isTextual());
    return whole && quantity.asInt() >= 1 && quantity.asInt() <= most;
  }

  private static boolean isPrice(JsonNode price) {
    BigDecimal amount = price.decimalValue();
    return amount.signum() > 0
        && amount.doubleValue() < 1000
        && amount.stripTrailingZeros().scale() <= 2;
  }

  private boolean isDay(JsonNode day) {
    try {
      return LocalDate.parse(day.asText()).getYear() > 0
          && !(faults.contains(MarketFault.NO_LEAP_DAY) && day.asText().endsWith("02-29"));
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
