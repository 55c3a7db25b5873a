package io.uiqa.config;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern for operations, such as {@code POST /lots/**}.
 *
 * @param method empty for any
 */
public record OperationPattern(String method, PathPattern path) {
  private static final Pattern FORM =
      Pattern.compile("(?is)(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\\s+)?([/*].*)");

  static OperationPattern of(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InvalidValue(
          "'%s' is no operation. Write a path with or without a method, like POST /lots or /admin/**"
              .formatted(text));
    }
    String method = parts.group(1) == null ? "" : parts.group(1).toUpperCase(Locale.ROOT);
    return new OperationPattern(method, new PathPattern(parts.group(2)));
  }

  public boolean matches(String otherMethod, String otherPath) {
    return (method.isEmpty() || method.equals(otherMethod)) && path.matches(otherPath);
  }

  @Override
  public String toString() {
    return (method + " " + path).strip();
  }
}
