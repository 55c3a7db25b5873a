package io.uiqa.audit.chaos.evidence;

import io.uiqa.config.Url;
import io.uiqa.model.map.Purpose;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Something on the page that a user can click or fill in.
 *
 * @param component equal for the same part of a component
 * @param icon the words in its markup, when it has no label to read
 * @param destination where a link leads
 * @param fields the keys of the free-text fields that it sends
 * @param takesWords whether it sends something that the user has typed, and not just a quantity
 * @param room the most characters that it takes, or that the shortest of those fields does
 * @param framing whether it is in a header, a menu or the like
 * @param disabled whether it is shown as disabled
 * @param barred whether {@code avoid} or the scope keeps uiqa off it
 */
public record ShownControl(
    int key,
    Kind kind,
    Purpose purpose,
    String component,
    String label,
    String icon,
    String destination,
    List<Integer> fields,
    boolean takesWords,
    int room,
    boolean framing,
    boolean disabled,
    boolean barred) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern ORIGIN = Pattern.compile("^\\w+://[^/]*");

  /** How it is used. */
  public enum Kind {
    /** A field that takes any text. */
    TEXT,
    /** Any other field that takes a value. */
    FIELD,
    BUTTON,
    /** It leads to a page or a route of the app. */
    LINK
  }

  /** Equal for the same control beside another record. */
  public String identity() {
    String name = destination.isEmpty() ? label : ORIGIN.matcher(destination).replaceFirst("");
    return DIGITS
        .matcher(kind + " " + component + " " + name + (disabled ? " off" : ""))
        .replaceAll("0");
  }

  /** Where a link leads, as {@link PageAtRest#place} names it. Empty for any other control. */
  public String place() {
    return Url.parse(destination).map(PageAtRest::placeOf).orElse("");
  }

  public boolean isField() {
    return kind == Kind.TEXT || kind == Kind.FIELD;
  }
}
