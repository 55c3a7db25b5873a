package io.uiqa.config;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A field of an endpoint or a form, as the pom declares it.
 *
 * @param terms the checked texts of its other elements, by their names. A size is in bytes
 * @param values those that it takes, or none for any
 */
public record DeclaredField(String name, Map<String, String> terms, List<String> values) {
  private static final List<String> ELEMENTS =
      List.of(
          "name",
          "in",
          "type",
          "required",
          "unique",
          "min",
          "max",
          "step",
          "minLength",
          "maxLength",
          "pattern",
          "values",
          "example",
          "maxSize",
          "accept");
  private static final List<String> TYPES =
      List.of(
          "string",
          "integer",
          "number",
          "boolean",
          "email",
          "url",
          "uuid",
          "date",
          "date-time",
          "file");
  private static final Pattern SIZE = Pattern.compile("(\\d{1,8}) *(b|kb|kib|mb|mib)?");

  public Optional<String> term(String element) {
    return Optional.ofNullable(terms.get(element));
  }

  public boolean is(String flag) {
    return term(flag).equals(Optional.of("true"));
  }

  static List<DeclaredField> listOf(Written owner) {
    return owner.at("fields").stream()
        .flatMap(fields -> fields.entries("field", ELEMENTS).stream())
        .map(DeclaredField::of)
        .toList();
  }

  private static DeclaredField of(Written entry) {
    String name =
        entry.field("name").orElseThrow(() -> new InvalidValue("each <field> needs a <name>"));
    Map<String, String> terms = new LinkedHashMap<>();
    try {
      for (String element : ELEMENTS) {
        if (!element.equals("values")) {
          entry.field(element).ifPresent(text -> terms.put(element, checked(element, text)));
        }
      }
      requireOrder(terms, "min", "max");
      requireOrder(terms, "minLength", "maxLength");
    } catch (InvalidValue e) {
      throw new InvalidValue("in the field '%s', %s".formatted(name, e.getMessage()));
    }
    return new DeclaredField(
        name, Map.copyOf(terms), entry.at("values").map(Written::items).orElse(List.of()));
  }

  private static String checked(String element, String text) {
    return switch (element) {
      case "in" -> Values.choice(text, List.of("path", "query", "header", "cookie", "body"));
      case "type" -> Values.choice(text, TYPES);
      case "required", "unique" -> String.valueOf(Values.flag(text));
      case "minLength", "maxLength" -> String.valueOf(Values.integer(text, 0, 1_000_000));
      case "min", "max" -> {
        position(text);
        yield text;
      }
      case "step" -> {
        if (!text.matches("\\d*\\.?\\d+") || new BigDecimal(text).signum() == 0) {
          throw new InvalidValue("the step '%s' is not a number above 0".formatted(text));
        }
        yield text;
      }
      case "maxSize" -> String.valueOf(bytes(text));
      case "pattern" -> pattern(text);
      default -> text;
    };
  }

  private static BigDecimal position(String text) {
    try {
      return text.matches("-?\\d*\\.?\\d+")
          ? new BigDecimal(text)
          : BigDecimal.valueOf(LocalDate.parse(text).toEpochDay());
    } catch (DateTimeParseException e) {
      throw new InvalidValue(
          "'%s' is neither a number like 0.5 nor a date like 2030-12-31".formatted(text));
    }
  }

  private static void requireOrder(Map<String, String> terms, String lower, String upper) {
    String least = terms.get(lower);
    String most = terms.get(upper);
    if (least != null && most != null && position(least).compareTo(position(most)) > 0) {
      throw new InvalidValue("%s (%s) is above %s (%s)".formatted(lower, least, upper, most));
    }
  }

  private static String pattern(String text) {
    try {
      return Pattern.compile(text).pattern();
    } catch (PatternSyntaxException e) {
      throw new InvalidValue(
          "'%s' is no regular expression: %s".formatted(text, e.getDescription()));
    }
  }

  /** A size such as {@code 2MB} or {@code 512KiB}, of up to 64 MiB. */
  public static int bytes(String text) {
    Matcher parts = SIZE.matcher(text.toLowerCase(Locale.ROOT));
    long bytes = 0;
    if (parts.matches()) {
      long unit =
          switch (String.valueOf(parts.group(2))) {
            case "kb" -> 1000;
            case "kib" -> 1 << 10;
            case "mb" -> 1_000_000;
            case "mib" -> 1 << 20;
            default -> 1;
          };
      bytes = Long.parseLong(parts.group(1)) * unit;
    }
    if (bytes < 1 || bytes > 64 << 20) {
      throw new InvalidValue(
          "'%s' is not a size of up to 64MiB. Write it like 500KB or 2MiB".formatted(text));
    }
    return (int) bytes;
  }
}
