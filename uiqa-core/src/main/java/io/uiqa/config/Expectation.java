package io.uiqa.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * What a user says must hold of a journey. What is not given is empty.
 *
 * @param page where to look; by default where the journey ends
 * @param url a part of a request's address
 */
public record Expectation(Kind kind, String page, String selector, String text, String url) {
  /** What is expected, with the elements that say more. */
  public enum Kind {
    /** Something is hidden until the journey has run. */
    REVEALED("page", "selector"),
    /** Something shows afterwards. */
    SHOWN("page", "selector", "text"),
    /** A request is sent on the way. */
    SENT("url", "text");

    private final String fields;

    Kind(String... fields) {
      this.fields = String.join(" ", fields);
    }

    /** The name of its element. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static List<Expectation> listOf(String journey, Written written) {
    try {
      if (!written.text().isEmpty()) {
        throw new InvalidValue("write each as <revealed>, <shown> or <sent>");
      }
      // In a Java list, an expectation is a map with one key.
      return written.children().stream()
          .map(
              one ->
                  one.name().isEmpty() && one.children().size() == 1 ? one.children().get(0) : one)
          .map(Expectation::of)
          .toList();
    } catch (InvalidValue e) {
      throw new InvalidValue(
          "in the <expectations> of '%s', %s".formatted(journey, e.getMessage()));
    }
  }

  private static Expectation of(Written written) {
    List<String> names = Arrays.stream(Kind.values()).map(Kind::toString).toList();
    Kind kind =
        Kind.values()[names.indexOf(Spelling.require("expectation", written.name(), names))];
    List<String> fields = List.of(kind.fields.split(" "));
    written
        .children()
        .forEach(field -> Spelling.require("element of <" + kind + ">", field.name(), fields));
    List<String> telling = fields.stream().filter(field -> !field.equals("page")).toList();
    if (telling.stream().allMatch(field -> written.field(field).isEmpty())) {
      throw new InvalidValue("<%s> needs a <%s>".formatted(kind, String.join("> or a <", telling)));
    }
    UnaryOperator<String> read = field -> Values.resolved(written.field(field).orElse(""));
    return new Expectation(
        kind, read.apply("page"), read.apply("selector"), read.apply("text"), read.apply("url"));
  }
}
