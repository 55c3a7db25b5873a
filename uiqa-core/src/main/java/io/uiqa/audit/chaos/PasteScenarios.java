package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Pastes each awkward text into the forms and the loose fields of one page, and sends it. */
final class PasteScenarios {
  private static final int MOST_FORMS = 3;
  private static final int MOST_FIELDS = 4;

  private final ChaosContext chaos;
  private final RoughVisit visit;
  private final List<UsedControl> uses;
  private final StoredMarkers markers;
  private final Runnable afterwards;
  private int done;

  /**
   * @param uses those of the tour, which has ended by the time that this begins
   * @param afterwards looks at what the texts of one form have done to the app
   */
  PasteScenarios(
      ChaosContext chaos,
      RoughVisit visit,
      List<UsedControl> uses,
      StoredMarkers markers,
      Runnable afterwards) {
    this.chaos = chaos;
    this.visit = visit;
    this.uses = uses;
    this.markers = markers;
    this.afterwards = afterwards;
  }

  boolean hasFields() {
    return visit.mayTake(Verb.PASTE) && !targets().isEmpty();
  }

  /** Pastes into the next form or field. Gives whether there is another. */
  boolean advance() {
    List<UsedControl> targets = targets();
    pasteAll(targets.get(done++));
    afterwards.run();
    // What was pasted would hide from the next form, or slow it down.
    visit.restart();
    return done < targets.size();
  }

  /** Those that the page takes notice of go first. */
  private List<UsedControl> targets() {
    Set<List<Integer>> known = new HashSet<>();
    List<UsedControl> forms =
        uses.stream()
            .filter(use -> !use.control().disabled() && !use.control().fields().isEmpty())
            .sorted(Comparator.comparing(UsedControl::sendsNothing))
            .filter(use -> known.add(use.control().fields()))
            .toList();
    Stream<UsedControl> loose =
        uses.stream()
            .filter(use -> use.control().kind() == ShownControl.Kind.TEXT)
            .filter(use -> known.stream().noneMatch(fields -> fields.contains(use.control().key())))
            .sorted(Comparator.comparing(use -> use.sendsNothing() && !use.seen().changesText()));
    return Stream.concat(forms.stream().limit(MOST_FORMS), loose.limit(MOST_FORMS)).toList();
  }

  private void pasteAll(UsedControl use) {
    int fields = Math.max(1, Math.min(MOST_FIELDS, use.control().fields().size()));
    // Each field gets a marker of its own, since another field may refuse it and the whole form.
    for (int field = 0; field < fields; field++) {
      paste(use, Paste.MARKER, field, 1)
          .filter(sent -> sent.activity().writes() && !sent.marks().isEmpty())
          .ifPresent(sent -> markers.add(visit.start(), sent));
    }
    Optional<StepEvidence> word = paste(use, Paste.PROTO, 0, fields);
    // The tour has not sent a loose field, so a mere word stands for valid input there.
    Optional<StepEvidence> usual = use.control().isField() ? word : Optional.of(use.seen());
    for (Paste text : Paste.values()) {
      if (text.isMix() && !isTakenAsUsual(use, text, fields, usual)) {
        Paste.SHORT.stream()
            .filter(one -> text.part().contains(one.part()))
            .forEach(one -> paste(use, one, 0, fields));
      }
    }
    // The long texts take seconds each, so they go to the last field alone, which is often a note.
    Arrays.stream(Paste.values())
        .filter(text -> text.times() > 1)
        .forEach(text -> paste(use, text, fields - 1, 1));
  }

  /** One text of a mix may be refused, and so hide the others. Then each gets a turn of its own. */
  private boolean isTakenAsUsual(
      UsedControl use, Paste mix, int fields, Optional<StepEvidence> usual) {
    int failures = visit.failures();
    boolean taken =
        usual.isPresent()
            && use.control().room() >= mix.part().length()
            && paste(use, mix, 0, fields)
                .map(PasteScenarios::outcomeOf)
                .equals(usual.map(PasteScenarios::outcomeOf))
            && visit.failures() == failures;
    if (taken) {
      chaos.leaveOut(
          "Each short text alone, with %s on %s"
              .formatted(use.aim().target(), visit.start().page().path()),
          "Several were pasted at once, and the page treated that like any other input");
    }
    return taken;
  }

  private static List<String> outcomeOf(StepEvidence sent) {
    return Stream.concat(
            sent.activity().calls().stream().map(call -> call.name() + " " + call.status()),
            Stream.of(sent.after().template()))
        .toList();
  }

  /** Gives the evidence of sending it. */
  private Optional<StepEvidence> paste(UsedControl use, Paste text, int from, int count) {
    if (use.control().isField()) {
      if (!use.reach(visit)) {
        return Optional.empty();
      }
      Optional<StepEvidence> pasted = visit.take(use.aim().as(Verb.PASTE, text));
      // A field that asks as the user types has sent the text before Enter is pressed.
      return visit
          .take(Step.of(Verb.PRESS, Key.ENTER.label()))
          .filter(sent -> !sent.activity().calls().isEmpty())
          .or(() -> pasted);
    }
    List<Integer> fields = fillIn(use);
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    fields.stream()
        .skip(Math.max(0, fields.size() - MOST_FIELDS) + from)
        .limit(count)
        .forEach(
            key -> visit.aimAt(key).ifPresent(field -> visit.take(field.as(Verb.PASTE, text))));
    return visit.take(use.aim());
  }

  /** Brings up a form and gives it valid values. Gives the keys of its free-text fields. */
  private List<Integer> fillIn(UsedControl form) {
    visit.goHome();
    // The same button may by now send a later step of a wizard.
    if (fieldsOf(form).isEmpty()) {
      form.reachAfresh(visit);
    }
    visit.take(form.aim().as(Verb.FILL_FORM));
    return fieldsOf(form);
  }

  /** A page that has been drawn anew has other keys, and its button may wait for valid input. */
  private List<Integer> fieldsOf(UsedControl form) {
    ShownControl button = form.control();
    return visit.shown().controls().stream()
        .filter(
            one -> one.component().equals(button.component()) && one.label().equals(button.label()))
        .min(Comparator.comparing(one -> one.key() != button.key()))
        .map(ShownControl::fields)
        .orElse(List.of());
  }
}
