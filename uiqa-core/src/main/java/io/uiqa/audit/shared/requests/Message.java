package io.uiqa.audit.shared.requests;

import io.uiqa.config.words.Phrases;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.step.Element;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Text that a provocation brought up.
 *
 * @param text a line for each block of it, without the labels of its buttons
 * @param identity equal for the same message under another status or with other values in it
 * @param element absent for a dialog of the browser
 * @param field the one that it belongs to
 * @param clippedAt the widths at which it cannot be read in full
 */
public record Message(
    String text,
    String identity,
    Kind kind,
    String language,
    Set<Trait> traits,
    Optional<Element> element,
    Optional<Element> field,
    List<Integer> clippedAt,
    Optional<Picture> picture) {

  private static final Pattern VARYING =
      Pattern.compile(
          "https?://\\S{1,300}|\\b[0-9a-f]{8}[0-9a-f-]{4,40}\\b|\\d+(?:[.,:]\\d+)*"
              + "|\\b(?:mon|tue|wed|thu|fri|sat|sun) [a-z]{3}(?= \\d)");
  private static final Phrases REASONS =
      new Phrases(
          Provocation.FAILURES.stream()
              .map(Provocation::reasonPhrase)
              .filter(phrase -> !phrase.isEmpty())
              .flatMap(phrase -> List.of(phrase, phrase.replace("Entity", "Content")).stream())
              .toList());

  /** How it shows. */
  public enum Kind {
    INLINE,
    TOAST,
    DIALOG,
    BANNER,
    PAGE,
    TOOLTIP,
    /** By {@code alert()}. */
    ALERT,
    /** The browser's own validation. */
    NATIVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What else is known of it. */
  public enum Trait {
    /** Its colour, its class or its field's state says that it is an error. */
    ALARMING,
    ALERT_ROLE,
    /** It is in a live region, or the focus has moved to it or to a field. */
    ANNOUNCED,
    /** Its field names it, or holds it in its label. */
    TIED,
    COLOUR_ALONE,
    OFFERS_CONTROL,
    /** It is nothing but links or buttons. */
    ONLY_CONTROLS,
    /** It repeats a response that uiqa made up. */
    ECHO,
    /** Its look or its words leave no doubt that it tells of an error. */
    SURE
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** On one line. */
  public String line() {
    return text.replace('\n', ' ');
  }

  public Message seenAs(List<Integer> clipped, Optional<Picture> taken) {
    return new Message(text, identity, kind, language, traits, element, field, clipped, taken);
  }

  public static boolean isWorded(Mark mark) {
    return mark.isText() && mark.look().codePoints().anyMatch(Character::isLetter);
  }

  /** Masks numbers, addresses and what was typed. */
  public static String gistOf(String text, List<String> typed) {
    String plain = Phrases.plain(text);
    for (String value : typed) {
      plain = value.length() < 4 ? plain : plain.replace(Phrases.plain(value), "0");
    }
    return VARYING.matcher(plain).replaceAll("0");
  }

  /**
   * Masks the name of a status too, unless that is all there is to a sentence such as "Page not
   * found".
   */
  public static String identityOf(String text, List<String> typed, Provocation provocation) {
    String gist = gistOf(text, typed);
    for (String reason : REASONS.in(gist)) {
      boolean own = reason.regionMatches(true, 0, provocation.reasonPhrase(), 0, 9);
      if (own && text.matches("(?s)(?:.*[\\d:(-]\\W*)?(?i:" + reason + ")\\W*.*")) {
        gist = gist.replace(reason, "0");
      }
    }
    return gist;
  }
}
