package io.uiqa.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the kinds of single value that parameters take. */
public final class Values {
  private static final Pattern DURATION = Pattern.compile("(\\d{1,9})\\s*(ms|s|m|h)");

  /**
   * A property of the build. Surefire taught users to write late ones with an at sign, so that
   * works too.
   */
  public static final Pattern PLACEHOLDER = Pattern.compile("[$@]\\{([^}]+)}");

  private Values() {}

  public static boolean flag(String text) {
    return choice(text, List.of(true, false));
  }

  /** The option whose {@code toString} is the text, in any letter case. */
  public static <T> T choice(String text, List<T> options) {
    List<String> names = options.stream().map(String::valueOf).toList();
    return options.get(
        names.indexOf(Spelling.require("value", text.toLowerCase(Locale.ROOT), names)));
  }

  public static int integer(String text, int least, int most) {
    if (text.matches("-?\\d{1,10}")
        && Long.parseLong(text) >= least
        && Long.parseLong(text) <= most) {
      return Integer.parseInt(text);
    }
    String range =
        most == Integer.MAX_VALUE ? "of " + least + " or more" : "from " + least + " to " + most;
    throw new InvalidValue("'%s' is not a whole number %s".formatted(text, range));
  }

  public static double decimal(String text, double least, double most) {
    if (text.matches("\\d*\\.?\\d+")
        && Double.parseDouble(text) >= least
        && Double.parseDouble(text) <= most) {
      return Double.parseDouble(text);
    }
    throw new InvalidValue("'%s' is not a number from %s to %s".formatted(text, least, most));
  }

  public static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches() || Long.parseLong(parts.group(1)) == 0) {
      throw new InvalidValue(
          "'%s' is not a duration. Write it like 250ms, 30s or 2m".formatted(text));
    }
    long amount = Long.parseLong(parts.group(1));
    Duration duration =
        switch (parts.group(2)) {
          case "ms" -> Duration.ofMillis(amount);
          case "s" -> Duration.ofSeconds(amount);
          case "m" -> Duration.ofMinutes(amount);
          default -> Duration.ofHours(amount);
        };
    // Deadlines are counted in nanoseconds, which a far longer time would overflow.
    if (duration.toDays() > 365) {
      throw new InvalidValue("'%s' is longer than a year".formatted(text));
    }
    return duration;
  }

  /** A duration as users write it. */
  public static String format(Duration duration) {
    long millis = duration.toMillis();
    return millis % 1000 == 0 ? millis / 1000 + "s" : millis + "ms";
  }

  public static Path path(String text) {
    try {
      return Path.of(resolved(text));
    } catch (InvalidPathException e) {
      throw new InvalidValue("'%s' is not a path: %s".formatted(text, e.getReason()));
    }
  }

  /** A BCP 47 tag in its usual letter case. Java's {@code de_CH} is taken for {@code de-CH}. */
  public static String languageTag(String text) {
    String advice =
        "'%s' is not a language tag. Write it like de, pt-BR or zh-Hant".formatted(text);
    try {
      Locale locale = new Locale.Builder().setLanguageTag(resolved(text).replace('_', '-')).build();
      // The grammar allows a language of up to 8 letters, and so "german", but none is registered.
      if (!locale.getLanguage().matches("[a-z]{2,3}")) {
        throw new InvalidValue(advice);
      }
      return locale.toLanguageTag();
    } catch (IllformedLocaleException e) {
      throw new InvalidValue(advice);
    }
  }

  /** An absolute http or https URL. */
  public static Url url(String text) {
    if (text.matches("(?s)[^/]*//[^/]*@.*")) {
      throw new InvalidValue(
          "the URL holds a user name or password, which reports would show. Remove it");
    }
    return Url.parse(resolved(text))
        .orElseThrow(
            () ->
                new InvalidValue(
                    "'%s' is not an http or https URL. Write it like http://localhost:8080"
                        .formatted(text)));
  }

  /** Refuses text in which the build left a property unfilled. */
  public static String resolved(String text) {
    Matcher placeholder = PLACEHOLDER.matcher(text);
    if (placeholder.find()) {
      throw new InvalidValue(
          "'%s' still holds the placeholder %s. Define the property '%s' before uiqa runs, or correct its name"
              .formatted(text, placeholder.group(), placeholder.group(1)));
    }
    return text;
  }
}
