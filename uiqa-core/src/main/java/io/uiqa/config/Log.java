package io.uiqa.config;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The build log. A call writes one line, in which text from the audited app stays text. */
public final class Log {
  /** How much a line matters. */
  public enum Level {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  /**
   * Control characters, line breaks and direction marks could forge or hide lines. XML forbids the
   * rest.
   */
  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\u2028\\u2029\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\p{Cs}\\ufffe\\uffff]");

  private final BiConsumer<Level, String> sink;

  public Log(BiConsumer<Level, String> sink) {
    this.sink = sink;
  }

  /** The text on one line, without anything that a terminal or a CI server would act on. */
  public static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(" ")
        .replace("##[", "## [")
        .replace("##vso[", "## vso[")
        .replace("##teamcity[", "## teamcity[");
  }

  /** Whether {@link #printable} would replace this character. */
  public static boolean isUnprintable(int character) {
    return UNPRINTABLE.matcher(Character.toString(character)).matches();
  }

  /** A number with its noun: "1 page", "3 pages". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public synchronized void write(Level level, String line) {
    sink.accept(level, printable(line));
  }

  public void debug(String line) {
    write(Level.DEBUG, line);
  }

  public void info(String line) {
    write(Level.INFO, line);
  }

  public void warn(String line) {
    write(Level.WARN, line);
  }

  /** "a, b and 7 more". */
  public static String some(List<String> items, int most) {
    return items.stream().limit(most).collect(Collectors.joining(", "))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
