package io.uiqa.input;

import io.uiqa.browser.PageScript;
import io.uiqa.browser.Tab;
import io.uiqa.safety.Safety;
import io.uiqa.settings.FieldValue;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Enters values in a page's fields. It keeps no state, so all tabs can share one. */
public final class FormFilling {
  /** Its {@code fieldsSentBy} describes the fields of a button. */
  public static final PageScript SCRIPT =
      PageScript.of(FormFilling.class, "scope.js", "fields.js", "entry.js");

  /** Ends the work on a form that adds a row whenever the last one is filled. */
  private static final int MOST_ROUNDS = 5;

  /** What is left to do after a script has turned to a field. */
  private enum Turn {
    DONE,
    TYPE,
    IMPOSSIBLE
  }

  private final FormValues values;
  private final List<String> named;

  public FormFilling(Settings settings) {
    List<FieldValue> given = settings.get(Parameters.VALUES);
    values =
        new FormValues(given, settings.get(Parameters.SEED), LocalDate.now(ZoneId.systemDefault()));
    named = given.stream().map(FieldValue::field).toList();
  }

  /**
   * Gives valid values to the fields that a button sends, and submits nothing. Valid values that
   * the page or {@link #type} has put there stay. A field whose limits only a script knows, and
   * that objects, gets values of other kinds in turn.
   *
   * @param attempt sets apart the values that must be unique, such as an email address
   */
  public void fillFor(Tab tab, int buttonKey, int attempt) {
    Map<Integer, String> entered = new HashMap<>();
    Set<Integer> given = new HashSet<>();
    int document = tab.document();
    for (int round = 0; round < MOST_ROUNDS && document == tab.document(); round++) {
      List<Field> form = survey(tab, "fieldsSentBy", buttonKey);
      Map<Integer, String> wanted = values.of(form, attempt);
      form.stream().filter(field -> field.given() >= 0).forEach(field -> given.add(field.key()));
      boolean changed = false;
      for (Field field : form) {
        String value = wanted.getOrDefault(field.key(), field.value());
        // A page may rewrite a value, as a mask does. Entering it again would change nothing.
        boolean tried = value.equals(entered.get(field.key())) && !field.value().isEmpty();
        if (!value.equals(field.value()) && !tried && document == tab.document()) {
          entered.put(field.key(), value);
          changed |= put(tab, "fillField", field.key(), value);
        }
      }
      if (!changed) {
        break;
      }
      leave(tab);
    }
    if (document == tab.document()
        && tab.call(
            SCRIPT,
            "attachFiles",
            Boolean.class,
            buttonKey,
            values.fileName(attempt),
            tab.safety().avoidedSelectors())) {
      tab.settle();
    }
    for (String other : values.fallbacks(attempt)) {
      int[] objected =
          document == tab.document()
              ? tab.call(SCRIPT, "objectedFields", int[].class, buttonKey)
              : new int[0];
      int[] mine =
          Arrays.stream(objected)
              .filter(key -> entered.containsKey(key) && !given.contains(key))
              .toArray();
      if (mine.length == 0) {
        break;
      }
      Arrays.stream(mine).forEach(key -> put(tab, "fillField", key, other));
      leave(tab);
    }
    tab.call(SCRIPT, "allowSubmits", Boolean.class);
  }

  /**
   * Enters a new valid value in one field, or picks another option, and leaves the focus there.
   *
   * @return the value, or empty when there is none to enter or {@code avoid} covers the field
   */
  public Optional<String> enter(Tab tab, int fieldKey, int attempt) {
    Optional<String> value =
        survey(tab, "fieldAt", fieldKey).stream()
            .findFirst()
            .flatMap(field -> values.freshFor(field, attempt));
    if (value.isEmpty() || !put(tab, "changeField", fieldKey, value.get())) {
      return Optional.empty();
    }
    tab.settle();
    return value;
  }

  /** The fields that a button sends, as they stand. */
  public List<FormField> fieldsOf(Tab tab, int buttonKey) {
    return survey(tab, "fieldsSentBy", buttonKey).stream().map(FormField::new).toList();
  }

  /** Takes the focus from the field that has it, which fires {@code change} and {@code blur}. */
  public void leave(Tab tab) {
    tab.call(SCRIPT, "leaveField", Boolean.class);
    tab.settle();
  }

  /**
   * Enters what a user has asked for, whatever {@code avoid} says, and leaves the focus there.
   *
   * @param value text, the value or label of an option, or {@code true} or {@code false}. It may be
   *     a secret, so no exception holds it
   * @return false when the field is gone, disabled or read-only, or has no such option
   */
  public boolean type(Tab tab, int fieldKey, String value) {
    boolean done = put(tab, "setField", fieldKey, value);
    if (done) {
      tab.settle();
    }
    return done;
  }

  private static boolean put(Tab tab, String function, int key, String value) {
    Turn turn = tab.call(SCRIPT, function, Turn.class, key, value);
    if (turn == Turn.TYPE) {
      tab.insertText(value);
    }
    return turn != Turn.IMPOSSIBLE;
  }

  private List<Field> survey(Tab tab, String function, int key) {
    Safety safety = tab.safety();
    return Arrays.stream(
            tab.call(SCRIPT, function, Field[].class, key, safety.avoidedSelectors(), named))
        .filter(field -> !field.avoided() && !safety.avoids(field.clues().label()))
        .filter(
            field ->
                !field.isCheckbox()
                    || field.given() >= 0
                    || isHarmless(field.clues().label(), safety))
        .map(field -> field.withOptions(option -> isHarmless(option.label(), safety)))
        .toList();
  }

  /** Typing harms nothing, but a tick or an option such as "Delete selected" gives an order. */
  private static boolean isHarmless(String label, Safety safety) {
    return safety.objectionToControl(label).isEmpty();
  }
}
