package io.uiqa.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the parts of a JavaScript regular expression that Java reads otherwise. */
final class EcmaSyntax {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\[\\^?]|\\\\u\\{\\p{XDigit}+}|\\\\[pP]\\{[^}]+}|\\{\\d+(?:,\\d*)?}|\\(\\?<\\w+>|\\\\.|.",
          Pattern.DOTALL);

  private EcmaSyntax() {}

  static String toJava(String source) {
    StringBuilder java = new StringBuilder();
    boolean inClass = false;
    for (Matcher tokens = TOKEN.matcher(source); tokens.find(); ) {
      String token = tokens.group();
      java.append(inClass ? inClass(token) : outside(token));
      inClass = inClass ? !token.matches("]|\\[\\^?]") : token.equals("[");
    }
    return java.toString();
  }

  private static String outside(String token) {
    return switch (token) {
      case "[]" -> "(?!)";
      case "[^]" -> "[\\s\\S]";
      case "$" -> "\\z";
      case "{" -> "\\{";
      default -> token.startsWith("(?<") ? token.replace("_", "") : escape(token);
    };
  }

  private static String inClass(String token) {
    return switch (token) {
      case "[", "[]", "[^]", "&" -> "\\" + token;
      case "\\b" -> "\\x08";
      default -> escape(token);
    };
  }

  private static String escape(String token) {
    if (token.startsWith("\\u{")) {
      return "\\x" + token.substring(2);
    }
    if (token.matches("\\\\[pP]\\{[A-Z][a-z_]{2}[A-Za-z_]*}")
        && !token.matches("...(Is|Al|Di).*")) {
      return token.substring(0, 3) + "Is" + token.substring(3);
    }
    return switch (token) {
      case "\\0" -> "\\x00";
      case "\\v" -> "\\x0B";
      default -> token;
    };
  }
}
