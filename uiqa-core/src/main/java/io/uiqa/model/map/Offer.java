package io.uiqa.model.map;

import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A control that the page in a tab offers now.
 *
 * @param component equal for the same part of a component
 * @param icon the words in its markup, when it has no label to read
 * @param destination where a link leads
 * @param framing whether it is in a header, a menu or the like
 * @param certainty that it opens something: 2 when it says so, 1 when something hidden stands by it
 * @param behind the start of the text that it would open, or of the names of the fields that it
 *     sends
 * @param scripted false for a link that only the browser answers to
 * @param acts whether it does something on its page, and is not just a way to another. A field does
 *     so when a script listens to it, and no button sends it
 * @param form null unless it sends one
 * @param own whether it belongs to a record that its visit has created
 */
public record Offer(
    int key,
    Verb verb,
    Purpose purpose,
    String component,
    String label,
    String icon,
    String destination,
    boolean framing,
    int certainty,
    String behind,
    boolean scripted,
    boolean acts,
    @Nullable Form form,
    boolean own) {
  /** Other scripts may call its functions. */
  public static final PageScript SCRIPT =
      PageScript.of(Offer.class, "openers.js", "controls.js")
          .needing(PageScript.TARGETS, PageScript.INPUT_TARGETS);

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /**
   * The fields that a button sends.
   *
   * @param fields their labels
   * @param entries how many of them are more than a checkbox
   * @param firstText the key of the first that takes text, or 0
   * @param prefilled whether the page has filled in most of them, as it does to edit a record
   * @param inRow whether the button is in a row of a list, or acts on the rows that are ticked
   */
  public record Form(
      List<String> fields, int entries, int firstText, boolean prefilled, boolean inRow) {}

  public static List<Offer> on(LivePage tab) {
    return List.of(tab.call(SCRIPT, "findControls", Offer[].class));
  }

  public Offer asOwn() {
    return new Offer(
        key,
        verb,
        purpose,
        component,
        label,
        icon,
        destination,
        framing,
        certainty,
        behind,
        scripted,
        acts,
        form,
        true);
  }

  public List<String> fields() {
    return form == null ? List.of() : form.fields();
  }

  /** What tells its fields from others, also once their labels have got messages. */
  public String sends() {
    return form == null ? "" : StringUtils.defaultIfEmpty(behind, String.join(" ", form.fields()));
  }

  /** Whether both are one control, before and after the page has changed around it. */
  public boolean isSameAs(Offer other) {
    return identity().equals(other.identity())
        || (!sends().isEmpty() && sends().equals(other.sends()) && label.equals(other.label));
  }

  /** Equal for the same control beside another record. */
  public String identity() {
    if (verb == Verb.HOVER && certainty == 0) {
      // Most of these show a tooltip, so one stands for its component.
      return verb + " " + component;
    }
    String name = destination.isEmpty() ? label : StringUtils.substringBefore(destination, ';');
    String plain =
        DIGITS.matcher(verb + " " + component + " " + name + fields() + behind).replaceAll("0");
    // Each visit makes a record of its own, with another name.
    return own ? "own " + plain.replaceAll("(?i)uiqa[a-z]+", "*") : plain;
  }

  /** Names its element, unless that has gone. */
  public Optional<Control> controlIn(LivePage tab) {
    return tab.name(key, List.of()).map(element -> new Control(verb, element, purpose));
  }
}
