package io.uiqa.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A password, token or the like, which does not print. */
public record Secret(String text) {
  public static final String MASK = "***";

  /** Anywhere else, the same characters may be a part of the secret. */
  private static final Pattern PLACEHOLDER = Pattern.compile("(?:^|[\\s:=])([$@]\\{([\\w.-]+)})$");

  /** Refuses a property that the build left unfilled, without quoting the rest. */
  public static Secret of(String text) {
    Matcher placeholder = PLACEHOLDER.matcher(text);
    if (placeholder.find()) {
      Values.resolved(placeholder.group(1));
    }
    return new Secret(text);
  }

  @Override
  public String toString() {
    return MASK;
  }
}
