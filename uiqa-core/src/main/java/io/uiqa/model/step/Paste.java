package io.uiqa.model.step;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The texts that are pasted. None deletes data, runs a command or names another host. */
public enum Paste {
  /** The page is marked when it runs, and holds an element of that name when it is parsed. */
  MARKER(
      "a script marker",
      "\"'><uiqa-marker id=uiqa0></uiqa-marker>"
          + "<img src=data:, onerror=document.documentElement.dataset.uiqa0=1>",
      1),
  LONG_TEXT("100,000 characters", "long text ", 10_000),
  INVISIBLE_MARKS(
      "zero-width and direction marks", "a\u200Bb\u200D\uFEFF\u202Ecd\u202C\u200Fe\u2066", 1),
  CONTROL_CHARACTERS("control characters", "a\u0001\u0007\b\t\u001B\u007F\u0085\u2028b", 1),
  NUL("a NUL character", "a\0b", 1),
  EMOJI("10,000 emoji", "\uD83D\uDE21", 10_000),
  NESTED_TAGS("1,000 nested tags", "<b>", 1000),
  QUOTES("quotes", "it's \"quoted\" `here` '", 1),
  BRACKETS("unbalanced brackets", "([{<a)*+?", 1),
  BACKSLASHES("backslashes", "a\\b\\\\c\\u12\\", 1),
  TEMPLATE("template syntax", "{{uiqa}} ${uiqa} #{uiqa} <%uiqa%> %s %", 1),
  PATH("path syntax", "../uiqa/.//none?a=1&b#c", 1),
  PROTO("a __proto__ key", "__proto__", 1),
  PUNCTUATION_MIX(
      "path syntax, quotes, brackets and backslashes",
      PATH.part + QUOTES.part + BRACKETS.part + BACKSLASHES.part,
      1),
  UNPRINTABLE_MIX(
      "template syntax and unprintable characters",
      TEMPLATE.part + INVISIBLE_MARKS.part + CONTROL_CHARACTERS.part + NUL.part,
      1);

  /** Those that cost a page no time to speak of. */
  public static final List<Paste> SHORT =
      Arrays.stream(values()).filter(paste -> paste.times == 1 && !paste.isMix()).toList();

  private final String wording;
  private final String part;
  private final int times;

  Paste(String wording, String part, int times) {
    this.wording = wording;
    this.part = part;
    this.times = times;
  }

  public static Optional<Paste> named(String name) {
    return Arrays.stream(values()).filter(paste -> paste.toString().equals(name)).findFirst();
  }

  /** What is pasted. {@code mark} tells this marker from those that the app has stored before. */
  public String text(long mark) {
    return this == MARKER ? part.replace("uiqa0", "uiqa" + mark) : part.repeat(times);
  }

  /** Whether it is several of the others in one. */
  public boolean isMix() {
    return this == PUNCTUATION_MIX || this == UNPRINTABLE_MIX;
  }

  String wording() {
    return wording;
  }

  public String part() {
    return part;
  }

  public int times() {
    return times;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
