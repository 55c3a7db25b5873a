package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Pastes each awkward text into the forms and the loose fields of one page, and sends it. */
final class Pasting {
  private static final int MOST_FORMS = 3;
  private static final int MOST_FIELDS = 4;

  private final Walk walk;
  private final List<UsedControl> uses;
  private final Consumer<Walk> afterwards;
  private final Map<Long, Stored> stored = new HashMap<>();

  /** The moves with which the app took a script marker. It may show on any page. */
  record Stored(Course course, List<Step> moves) {}

  /**
   * @param afterwards looks at what the texts of one form have done to the app
   */
  Pasting(Walk walk, List<UsedControl> uses, Consumer<Walk> afterwards) {
    this.afterwards = afterwards;
    this.walk = walk;
    this.uses = uses;
  }

  /** Gives the markers that were written, by their numbers. */
  Map<Long, Stored> run() {
    Set<List<Integer>> known = new HashSet<>();
    List<UsedControl> forms =
        uses.stream()
            .filter(use -> !use.control().disabled() && !use.control().fields().isEmpty())
            .sorted(Comparator.comparing(use -> use.scene().noise().calls().isEmpty()))
            .filter(use -> known.add(use.control().fields()))
            .toList();
    Stream<UsedControl> loose =
        uses.stream()
            .filter(use -> use.control().kind() == Control.Kind.TEXT)
            .filter(use -> known.stream().noneMatch(fields -> fields.contains(use.control().key())))
            .sorted(Comparator.comparing(Pasting::isInert));
    if (walk.mayMake(Verb.PASTE)) {
      Stream.concat(forms.stream().limit(MOST_FORMS), loose.limit(MOST_FORMS))
          .forEach(this::pasteAll);
    }
    return stored;
  }

  /** Whether the page took no notice of a value. */
  private static boolean isInert(UsedControl use) {
    return use.scene().noise().calls().isEmpty()
        && use.scene().before().text().equals(use.scene().after().text());
  }

  /** Each field gets a marker of its own, since another field may refuse it and the whole form. */
  private void pasteAll(UsedControl use) {
    int fields = Math.max(1, Math.min(MOST_FIELDS, use.control().fields().size()));
    for (int field = 0; field < fields; field++) {
      paste(use, Paste.MARKER, field, 1);
    }
    for (Paste text : Paste.values()) {
      // The long texts take seconds each, so they go to the last field alone, which is often a
      // note.
      if (!Paste.SHORT.contains(text)) {
        paste(use, text, fields - 1, 1);
      } else if (text != Paste.MARKER) {
        paste(use, text, 0, fields);
      }
    }
    afterwards.accept(walk);
    // What was pasted would hide from the next form, or slow it down.
    walk.restart();
  }

  private void paste(UsedControl use, Paste text, int from, int count) {
    if (!use.control().isField() && !isReady(use)) {
      return;
    }
    if (use.control().isField()) {
      if (use.reach(walk)) {
        walk.make(use.aim().as(Verb.PASTE, text));
        walk.make(Step.of(Verb.PRESS, Key.ENTER.label())).ifPresent(scene -> follow(scene, text));
      }
      return;
    }
    List<Integer> fields = use.control().fields();
    fields.stream()
        .skip(Math.max(0, fields.size() - MOST_FIELDS) + from)
        .limit(count)
        .forEach(key -> walk.aimAt(key).ifPresent(field -> walk.make(field.as(Verb.PASTE, text))));
    walk.make(use.aim()).ifPresent(scene -> follow(scene, text));
  }

  private boolean isReady(UsedControl form) {
    walk.goHome();
    // A button that waits for valid input is on offer only after the filling.
    boolean filled = walk.make(form.aim().as(Verb.FILL_FORM)).isPresent();
    if (!filled && form.reach(walk)) {
      form.preparation().forEach(walk::make);
      return true;
    }
    return filled;
  }

  private void follow(Scene sent, Paste text) {
    if (text == Paste.MARKER
        && sent.noise().calls().stream().anyMatch(call -> call.request().writes())) {
      sent.marks()
          .keySet()
          .forEach(mark -> stored.putIfAbsent(mark, new Stored(walk.course(), sent.moves())));
    }
  }
}
