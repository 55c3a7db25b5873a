package io.uiqa.config;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A pattern for paths, as in Ant: {@code *} stays inside one segment and {@code **} crosses them.
 * {@code /admin/**} matches {@code /admin} too, and {@code {name}} stands for one segment.
 */
public final class PathPattern {
  private static final Pattern TOKEN =
      Pattern.compile("/\\*\\*(?=/|$)|\\*\\*|\\*|\\{[^/}]*}|.", Pattern.DOTALL);

  private final String text;
  private final Pattern pattern;

  public PathPattern(String text) {
    this.text = Values.resolved(text);
    String rooted = Url.decode(text.startsWith("/") ? text : "/" + text);
    this.pattern =
        Pattern.compile(
            TOKEN
                    .matcher(rooted)
                    .results()
                    .map(token -> regex(token.group()))
                    .collect(Collectors.joining())
                + "/?",
            Pattern.DOTALL);
  }

  private static String regex(String token) {
    return switch (token) {
      case "/**" -> "(?:/.*)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      default -> token.length() > 1 && token.startsWith("{") ? "[^/]+" : Pattern.quote(token);
    };
  }

  /** Whether it matches the page, with or without the page's query and hash route. */
  public boolean matches(String page) {
    String route = page.replaceFirst("^[^#]*#!?(?=/)", "");
    // The pattern "/" means the home page, not every route of the app that lives there.
    return Stream.of(
            page,
            StringUtils.substringBefore(page, '?'),
            route.equals(page) || !text.equals("/") ? page.replaceFirst("(?s)[?#].*", "") : page,
            route,
            StringUtils.substringBefore(route, '?'))
        .anyMatch(form -> pattern.matcher(Url.decode(form)).matches());
  }

  @Override
  public String toString() {
    return text;
  }
}
