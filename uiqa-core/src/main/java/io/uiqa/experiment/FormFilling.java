package io.uiqa.experiment;

import io.uiqa.config.FieldValue;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.input.Corrections;
import io.uiqa.input.Field;
import io.uiqa.input.FormField;
import io.uiqa.input.FormValues;
import io.uiqa.input.schema.Upload;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Enters values in a page's fields. It keeps no state, so all tabs can share one. */
public final class FormFilling {

  /** Ends the work on a form that adds a row whenever the last one is filled. */
  private static final int MOST_ROUNDS = 5;

  /** Each common kind of value once, and a few that a field's message suggests. */
  private static final int MOST_CORRECTIONS = 9;

  /** A field that the page has marked as invalid. */
  private record Objection(int key, String message) {}

  /** What is left to do after a script has turned to a field. */
  private enum Turn {
    DONE,
    TYPE,
    IMPOSSIBLE
  }

  private final FormValues values;
  private final List<String> named;
  private final List<String> secret;
  private final List<FieldValue> files;

  /**
   * A file from {@code values}, for the page's script.
   *
   * @param content in Base64
   */
  private record Attachment(String field, String name, String type, String content) {}

  public FormFilling(Settings settings) {
    List<FieldValue> all = settings.get(Parameters.VALUES);
    List<FieldValue> given = all.stream().filter(value -> value.file().isEmpty()).toList();
    files = all.stream().filter(value -> value.file().isPresent()).toList();
    values =
        new FormValues(given, settings.get(Parameters.SEED), LocalDate.now(ZoneId.systemDefault()));
    named = given.stream().map(FieldValue::field).toList();
    secret = given.stream().map(FieldValue::text).toList();
  }

  /**
   * Gives valid values to the fields that a button sends, and submits nothing. Valid values that
   * the page or {@link #type} has put there stay. A field whose limits only a script knows, and
   * that objects, gets values of other kinds in turn, and then those that its message suggests.
   *
   * @param attempt sets apart the values that must be unique, such as an email address
   * @return what was entered, field by field
   */
  public List<Step> fillFor(Tab tab, int buttonKey, int attempt) {
    Map<Integer, String> entered = new LinkedHashMap<>();
    Set<Integer> given = new HashSet<>();
    int document = tab.document();
    tab.turnTo(buttonKey);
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
            PageScript.FIELDS,
            "attachFiles",
            Boolean.class,
            buttonKey,
            values.fileName(attempt),
            tab.safety().avoidedSelectors(),
            attachments(tab, buttonKey, attempt))) {
      tab.settle();
    }
    if (document == tab.document()) {
      correct(tab, buttonKey, attempt, entered, given);
    }
    tab.call(PageScript.FIELDS, "allowSubmits", Boolean.class);
    return document == tab.document() ? stepsOf(tab, entered) : List.of();
  }

  /**
   * A mark that no value takes away is left from the server's last answer, so that field gets its
   * first value back.
   */
  private void correct(
      Tab tab, int buttonKey, int attempt, Map<Integer, String> entered, Set<Integer> given) {
    Map<Integer, String> first = new HashMap<>(entered);
    first.keySet().removeAll(given);
    int document = tab.document();
    Set<List<Object>> used = new HashSet<>();
    for (int round = 0; round < MOST_CORRECTIONS && document == tab.document(); round++) {
      Map<Integer, String> others = new LinkedHashMap<>();
      for (Objection one :
          tab.call(PageScript.FIELDS, "objectedFields", Objection[].class, buttonKey)) {
        Stream.ofNullable(first.get(one.key))
            .flatMap(
                refused ->
                    Stream.concat(
                        values.fallbacks(attempt).stream(),
                        Corrections.of(one.message, refused).stream()))
            .filter(other -> !used.contains(List.<Object>of(one.key, other)))
            .findFirst()
            .ifPresent(other -> others.put(one.key, other));
      }
      if (others.isEmpty()) {
        break;
      }
      others.forEach(
          (key, other) -> {
            used.add(List.of(key, other));
            entered.put(key, other);
            put(tab, "fillField", key, other);
          });
      leave(tab);
    }
    if (!used.isEmpty() && document == tab.document()) {
      for (Objection one :
          tab.call(PageScript.FIELDS, "objectedFields", Objection[].class, buttonKey)) {
        String value = first.get(one.key);
        if (value != null) {
          entered.put(one.key, value);
          put(tab, "fillField", one.key, value);
        }
      }
      leave(tab);
    }
  }

  /** Only those that the button's form asks for are read. */
  private List<Attachment> attachments(Tab tab, int buttonKey, int attempt) {
    List<Attachment> wanted = new ArrayList<>();
    for (FieldValue file : files) {
      if (tab.call(PageScript.FIELDS, "takesFile", Boolean.class, buttonKey, file.field())) {
        Upload upload = Upload.givenIn(file).orElseThrow().tagged(values.fileName(attempt));
        byte[] bytes = upload.content().getBytes(StandardCharsets.ISO_8859_1);
        wanted.add(
            new Attachment(
                file.field(),
                upload.name(),
                upload.mediaType(),
                Base64.getEncoder().encodeToString(bytes)));
      }
    }
    return wanted;
  }

  /** What the user has given in {@code values} may be a secret, so no step holds it. */
  private List<Step> stepsOf(Tab tab, Map<Integer, String> entered) {
    Map<Integer, Element> fields = tab.describe(List.copyOf(entered.keySet()), List.of());
    List<Step> steps = new ArrayList<>();
    entered.forEach(
        (key, value) ->
            Optional.ofNullable(fields.get(key))
                .ifPresent(
                    field ->
                        steps.add(
                            Step.of(Verb.FILL, secret.contains(value) ? "" : value).on(field))));
    return List.copyOf(steps);
  }

  /**
   * Enters a new valid value in one field, or picks another option, and leaves the focus there.
   *
   * @return the entry, or empty when there is none to enter or {@code avoid} covers the field
   */
  public Optional<Step> enter(Tab tab, int fieldKey, int attempt) {
    Optional<String> value =
        survey(tab, "fieldAt", fieldKey).stream()
            .findFirst()
            .flatMap(field -> values.freshFor(field, attempt));
    tab.turnTo(fieldKey);
    if (value.isEmpty() || !put(tab, "changeField", fieldKey, value.get())) {
      return Optional.empty();
    }
    int document = tab.document();
    tab.settle();
    List<Step> entry =
        document == tab.document() ? stepsOf(tab, Map.of(fieldKey, value.get())) : List.of();
    return entry.stream().findFirst().or(() -> Optional.of(Step.of(Verb.FILL)));
  }

  /** The fields that a button sends, as they stand. */
  public List<FormField> fieldsOf(Tab tab, int buttonKey) {
    return survey(tab, "fieldsSentBy", buttonKey).stream().map(FormField::new).toList();
  }

  /** Takes the focus from the field that has it, which fires {@code change} and {@code blur}. */
  public void leave(Tab tab) {
    tab.call(PageScript.FIELDS, "leaveField", Boolean.class);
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
    tab.turnTo(fieldKey);
    boolean done = put(tab, "setField", fieldKey, value);
    if (done) {
      tab.settle();
    }
    return done;
  }

  private static boolean put(Tab tab, String function, int key, String value) {
    Turn turn = tab.call(PageScript.FIELDS, function, Turn.class, key, value);
    if (turn == Turn.TYPE) {
      tab.insertText(value);
    }
    return turn != Turn.IMPOSSIBLE;
  }

  private List<Field> survey(Tab tab, String function, int key) {
    Safety safety = tab.safety();
    return Arrays.stream(
            tab.call(
                PageScript.FIELDS, function, Field[].class, key, safety.avoidedSelectors(), named))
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
