package io.uiqa.model.leak;

import io.uiqa.model.leak.Signatures.Signature;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** The leak detector. Every quantifier of its signatures is bounded, so its time is linear. */
public final class Leaks {
  private static final List<Signature> SIGNATURES = Signatures.read("leaks.txt");
  private static final int LONGEST_EXCERPT = 200;
  private static final Pattern JSON_ESCAPE =
      Pattern.compile("\\\\(?:[\"\\\\/nrt]|u\\p{XDigit}{4})");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:[a-z]{2,6}|#\\d{2,4}|#x\\p{XDigit}{2,4});");

  /** The tags that stock pages put inside a trace. Others stay, as do generics and "init". */
  private static final Pattern INLINE_TAG =
      Pattern.compile("</?(?:b|i|br|code|span|strong|font)(?: [^<>]{0,120})?/?>");

  private Leaks() {}

  /**
   * The first leak of each kind in plain text, JSON or HTML, the most telling first. A text that
   * echoes what the caller sent leaks nothing by that, so the caller removes its own input first.
   */
  public static List<Leak> in(String text) {
    return scan(readable(text));
  }

  static List<Leak> scan(CharSequence text) {
    Map<Leak.Kind, Leak> found = new TreeMap<>();
    for (Signature signature : SIGNATURES) {
      Leak.Kind kind = Leak.Kind.valueOf(signature.name());
      Matcher match = signature.pattern().matcher(text);
      if (!found.containsKey(kind) && match.find()) {
        String excerpt = StringUtils.normalizeSpace(match.group());
        found.put(kind, new Leak(kind, StringUtils.abbreviate(excerpt, LONGEST_EXCERPT)));
      }
    }
    if (found.containsKey(Leak.Kind.STACK_TRACE)) {
      found.remove(Leak.Kind.CLASS_NAME);
    }
    return List.copyOf(found.values());
  }

  private static String readable(String text) {
    // Outside JSON a backslash is no escape, but part of a Windows path.
    String plain =
        StringUtils.indexOfAny(text.stripLeading(), '{', '[', '"') == 0
            ? replace(JSON_ESCAPE, text, StringEscapeUtils::unescapeJson)
            : text;
    plain = replace(INLINE_TAG, plain, tag -> tag.startsWith("<br") ? "\n" : "");
    return replace(ENTITY, plain, StringEscapeUtils::unescapeHtml4).replace('\u00a0', ' ');
  }

  private static String replace(Pattern pattern, String text, UnaryOperator<String> by) {
    return pattern
        .matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(by.apply(match.group())));
  }
}
