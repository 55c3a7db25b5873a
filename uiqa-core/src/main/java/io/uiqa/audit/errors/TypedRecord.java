package io.uiqa.audit.errors;

import io.uiqa.audit.shared.requests.FormInput.Field;
import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.audit.shared.requests.Recorder;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * The valid values of one submit, and which of them tell whether it was stored.
 *
 * @param fields all of the form, as they were sent
 * @param telling those to look for afterwards
 * @param replaced by the name of a telling field, what it held before. Empty for a new record
 */
record TypedRecord(List<Field> fields, List<Field> telling, Map<String, String> replaced) {
  private static final Pattern UNIQUE = Pattern.compile("(?i)uiqa[a-z]{5,}");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
  private static final int MOST_CHANGES = 8;

  /** Fills the form that has just been opened. A record that it shows gets other values. */
  static Optional<TypedRecord> enter(FormSender sender) {
    List<Field> stored = storedIn(sender);
    Optional<List<Field>> filled = sender.fill();
    if (filled.isEmpty() || stored.isEmpty()) {
      return filled.map(TypedRecord::ofNew);
    }
    Recorder recorder = sender.reader().recorder();
    for (Field field : stored) {
      recorder.renumber();
      recorder.session().perform(Step.of(Verb.FILL), field.key());
    }
    recorder.session().perform(Step.of(Verb.LEAVE));
    List<Field> fields = sender.form().fields();
    recorder.noteTyped(fields.stream().filter(Field::isTyped).map(Field::value).toList());
    List<Field> changed = new ArrayList<>();
    Map<String, String> replaced = new HashMap<>();
    for (Field old : stored) {
      Optional<Field> now = old.among(fields).filter(one -> !one.value().equals(old.value()));
      now.ifPresent(changed::add);
      now.ifPresent(one -> replaced.put(one.name(), old.value()));
    }
    return Optional.of(new TypedRecord(fields, List.copyOf(changed), Map.copyOf(replaced)));
  }

  private static TypedRecord ofNew(List<Field> fields) {
    List<Field> worded = fields.stream().filter(TypedRecord::isWorded).toList();
    List<Field> unique = worded.stream().filter(TypedRecord::isUnique).toList();
    return new TypedRecord(fields, unique.isEmpty() ? worded : unique, Map.of());
  }

  /**
   * The fields in which the form shows a record. One that has taken a word of uiqa's takes another,
   * and a new email address may have to be confirmed first.
   */
  private static List<Field> storedIn(FormSender sender) {
    if (sender.isSignIn() || sender.isSearch()) {
      return List.of();
    }
    List<Field> texts =
        sender.form().fields().stream().filter(one -> one.type().matches("text|textarea")).toList();
    List<Field> given =
        texts.stream().filter(one -> isWorded(one) && !one.value().contains("@")).toList();
    if (2 * texts.stream().filter(one -> !one.value().isBlank()).count() <= texts.size()
        && !saysItStores(sender)) {
      return List.of();
    }
    List<Field> own = given.stream().filter(TypedRecord::isUnique).limit(MOST_CHANGES).toList();
    boolean whole = saysItStores(sender) && texts.stream().noneMatch(one -> one.value().isBlank());
    return own.isEmpty() && whole ? given.stream().limit(1).toList() : own;
  }

  static boolean saysItStores(FormSender sender) {
    return MessageCue.STORE.isIn(sender.form().button().element().text());
  }

  private static boolean isWorded(Field field) {
    return field.isTyped() && !field.isSecret() && WORD.matcher(field.value()).find();
  }

  private static boolean isUnique(Field field) {
    return UNIQUE.matcher(field.value()).find();
  }

  boolean isEdit() {
    return !replaced.isEmpty();
  }

  /** What a page has of a value, however it spells or shortens the rest. */
  static String traceOf(Field field) {
    Matcher unique = UNIQUE.matcher(field.value());
    return (unique.find() ? unique.group() : StringUtils.normalizeSpace(field.value()))
        .toLowerCase(Locale.ROOT);
  }

  Set<String> traces() {
    return telling.stream().map(TypedRecord::traceOf).collect(Collectors.toSet());
  }
}
