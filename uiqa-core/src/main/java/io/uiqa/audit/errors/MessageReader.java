package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Kind;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.grade.Cue;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the messages off a tab's page. It pictures and measures each of them once. */
final class MessageReader {
  static final PageScript SCRIPT =
      PageScript.of(MessageReader.class, "messages.js", "clipping.js", "validation.js");

  private static final Duration RESIZING = Duration.ofMillis(300);
  private static final Pattern REPEATED = Pattern.compile("(.)\\1{30,}+");

  private final Tab tab;
  private final List<String> ignoredSelectors;
  private final List<Integer> widths;
  private final Map<String, Message> examined = new HashMap<>();

  private record Found(
      int key, int field, String text, Kind kind, String language, Set<Trait> traits) {}

  private record Bubble(int key, String text, boolean custom, String language) {}

  private enum Legibility {
    WHOLE,
    CLIPPED,
    UNKNOWN
  }

  /** What caused the messages that are read. */
  record Cause(Provocation provocation, List<String> typed) {}

  MessageReader(Tab tab, List<String> ignoredSelectors, List<Integer> widths) {
    this.tab = tab;
    this.ignoredSelectors = ignoredSelectors;
    this.widths = widths;
  }

  /** Gathers the fresh marks into messages, or into one if they are the content of a page. */
  List<Message> read(Appearance seen, List<Mark> fresh, boolean whole, Cause cause) {
    if (fresh.isEmpty()) {
      return List.of();
    }
    Set<Mark> isFresh = new HashSet<>(fresh);
    List<Integer> old =
        seen.marks().stream()
            .filter(mark -> Take.isWorded(mark) && !isFresh.contains(mark))
            .map(Mark::key)
            .toList();
    List<Integer> keys = fresh.stream().map(Mark::key).toList();
    return Stream.of(tab.call(SCRIPT, "readMessages", Found[].class, keys, old, whole))
        .filter(found -> !found.text.isEmpty())
        .map(
            found -> {
              Set<Trait> traits = new HashSet<>(found.traits);
              // Some libraries copy a message into a live region of their own.
              String start = StringUtils.left(StringUtils.substringBefore(found.text, '\n'), 30);
              if (StringUtils.normalizeSpace(seen.announced()).contains(start)) {
                traits.add(Trait.ANNOUNCED);
              }
              return messageOf(
                  new Found(found.key, found.field, found.text, found.kind, found.language, traits),
                  cause);
            })
        .toList();
  }

  Message ofDialog(String text, Cause cause) {
    String language = tab.call(SCRIPT, "pageLanguage", String.class);
    return messageOf(
        new Found(
            0, 0, text.strip(), Kind.ALERT, language, Set.of(Trait.ANNOUNCED, Trait.ALERT_ROLE)),
        cause);
  }

  void watchValidation() {
    tab.call(SCRIPT, "watchValidation", Boolean.class);
  }

  /** A text that the page has set is the page's wording, in the browser's bubble. */
  List<Message> bubbles(Cause cause) {
    Set<Trait> traits = Set.of(Trait.ANNOUNCED, Trait.TIED, Trait.ALARMING);
    return Stream.of(tab.call(SCRIPT, "nativeMessages", Bubble[].class))
        .filter(bubble -> !bubble.text.isBlank())
        .map(
            bubble ->
                new Found(
                    0,
                    bubble.key,
                    bubble.text,
                    bubble.custom ? Kind.TOOLTIP : Kind.NATIVE,
                    bubble.language,
                    traits))
        .map(found -> messageOf(found, cause))
        .toList();
  }

  private Message messageOf(Found found, Cause cause) {
    String text = REPEATED.matcher(found.text).replaceAll("$1$1$1…");
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(found.traits);
    if (ErrorFormat.isEchoedIn(text)) {
      traits.add(Trait.ECHO);
    }
    boolean worded = Cue.FAILURE.isIn(text) || Cue.MISSING.isIn(text);
    if (traits.contains(Trait.ALARMING)
        || traits.contains(Trait.ECHO)
        || (traits.contains(Trait.ALERT_ROLE) && cause.provocation.isFailure())
        || found.kind == Kind.ALERT
        || worded) {
      traits.add(Trait.SURE);
    }
    if (worded) {
      traits.remove(Trait.COLOUR_ALONE);
    }
    Map<Integer, Element> named = tab.describe(List.of(found.key, found.field), ignoredSelectors);
    return new Message(
        text,
        Message.identityOf(ErrorFormat.withoutEcho(text), cause.typed, cause.provocation),
        found.kind,
        Cue.languageOf(text, found.language),
        Set.copyOf(traits),
        Optional.ofNullable(named.get(found.key)),
        Optional.ofNullable(named.get(found.field)),
        List.of(),
        Optional.empty());
  }

  /** Adds their pictures, and the widths at which they are clipped. They must still be shown. */
  List<Message> examine(List<Message> messages) {
    List<Message> unseen =
        messages.stream()
            .filter(message -> anchorOf(message) != 0 && !examined.containsKey(keyOf(message)))
            .toList();
    List<Picture> pictures = unseen.stream().map(message -> picture(anchorOf(message))).toList();
    Map<Message, List<Integer>> clipped =
        clippings(unseen.stream().filter(message -> message.element().isPresent()).toList());
    for (int i = 0; i < unseen.size(); i++) {
      Message message = unseen.get(i);
      examined.putIfAbsent(
          keyOf(message),
          message.seenAs(clipped.getOrDefault(message, List.of()), Optional.of(pictures.get(i))));
    }
    return messages.stream()
        .map(
            message -> {
              Message known = examined.getOrDefault(keyOf(message), message);
              return message.seenAs(known.clippedAt(), known.picture());
            })
        .toList();
  }

  private static String keyOf(Message message) {
    return message.identity() + message.element().map(Element::selector).orElse("");
  }

  private static int anchorOf(Message message) {
    return message.element().or(message::field).map(Element::key).orElse(0);
  }

  /** Of an element with its surroundings, or of the screen for the key 0. */
  Picture picture(int key) {
    return tab.call(SCRIPT, "frameMessage", Area.class, key).pictureIn(tab);
  }

  private Map<Message, List<Integer>> clippings(List<Message> messages) {
    Map<Message, List<Integer>> clipped = new HashMap<>();
    List<Message> shown = messages.stream().filter(one -> one.kind() != Kind.PAGE).toList();
    if (shown.isEmpty()) {
      return clipped;
    }
    Screen own = tab.screen();
    for (int width : widths) {
      tab.resize(new Screen(width, own.height(), own.pixelRatio(), own.touch()));
      // A layout may take a moment to follow, and so only a second look counts.
      if (shown.stream().anyMatch(message -> legibilityOf(message) == Legibility.CLIPPED)) {
        tab.clock().advance(RESIZING);
        shown.stream()
            .filter(message -> legibilityOf(message) == Legibility.CLIPPED)
            .forEach(
                message -> clipped.computeIfAbsent(message, none -> new ArrayList<>()).add(width));
      }
    }
    tab.resize(own);
    // A toast that is on its way out is not clipped by a width.
    clipped
        .keySet()
        .removeIf(
            message -> message.kind() == Kind.TOAST && legibilityOf(message) != Legibility.WHOLE);
    return clipped;
  }

  private Legibility legibilityOf(Message message) {
    return tab.call(
        SCRIPT,
        "legibilityOf",
        Legibility.class,
        anchorOf(message),
        message.field().map(Element::key).orElse(0));
  }

  boolean asksToSignIn() {
    return tab.call(SCRIPT, "asksForPassword", Boolean.class);
  }
}
