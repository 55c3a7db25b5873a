package io.uiqa.audit.errors;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.errors.grade.Dimension;
import io.uiqa.audit.errors.grade.Grade;
import io.uiqa.audit.errors.grade.Rubric;
import io.uiqa.audit.errors.grade.WordLists;
import io.uiqa.audit.errors.rule.Standards;
import io.uiqa.audit.shared.requests.MessageOptions;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.config.Values;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Gate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings under {@code <errors>}. */
final class ErrorsSettings {
  /** Empty unless the user has chosen some, and then all of them are tried. */
  static final Setting<List<Provocation>> FAILURES =
      Setting.list("errors.failures", List.of(), text -> Values.choice(text, Provocation.FAILURES));

  static final Setting<Integer> MAX_CONTROLS = Setting.integer("errors.maxControls", 40, 0, 1000);
  static final Setting<Integer> MAX_OPERATIONS =
      Setting.integer("errors.maxOperations", 40, 0, 10_000);
  static final Setting<Integer> MAX_FORMS = Setting.integer("errors.maxForms", 30, 0, 10_000);
  static final Setting<Integer> MAX_FIELDS = Setting.integer("errors.maxFields", 8, 0, 1000);
  static final Setting<Duration> SLOW_AFTER =
      Setting.of("errors.slowAfter", Duration.ofMillis(200), Values::duration);
  static final Setting<Duration> TIMEOUT =
      Setting.of("errors.timeout", Duration.ofSeconds(30), Values::duration);
  static final Setting<List<Integer>> WIDTHS =
      Setting.list(
          "errors.widths", List.of(320, 375, 768), text -> Values.integer(text, 200, 4000));
  private static final Setting<Optional<Grade>> MIN_GRADE =
      Setting.optional("errors.minGrade", ErrorsSettings::grade);
  private static final Map<Dimension, Setting<Integer>> MIN_SCORES =
      Stream.of(Dimension.values())
          .collect(
              Collectors.toUnmodifiableMap(
                  dimension -> dimension,
                  dimension ->
                      Setting.integer("errors.minScores." + dimension, 0, 0, Dimension.FULL)));
  private static final Setting<Integer> MIN_LENGTH =
      Setting.integer("errors.minLength", 15, 0, 1000);
  private static final Setting<Integer> MAX_LENGTH =
      Setting.integer("errors.maxLength", 200, 1, 10_000);
  private static final Setting<List<String>> BANNED =
      Setting.list("errors.bannedPhrases", List.of(), text -> text);
  private static final Setting<List<String>> APPROVED =
      new Setting<>("errors.approvedMessages", List.of(), ErrorsSettings::messages);
  private static final Setting<List<Path>> WORD_LISTS =
      Setting.list("errors.wordLists", List.of(), Values::path);

  static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(
              Stream.of(
                  MIN_GRADE,
                  BANNED,
                  APPROVED,
                  WORD_LISTS,
                  MIN_LENGTH,
                  MAX_LENGTH,
                  FAILURES,
                  MAX_CONTROLS,
                  MAX_OPERATIONS,
                  MAX_FORMS,
                  MAX_FIELDS,
                  SLOW_AFTER,
                  TIMEOUT,
                  WIDTHS),
              Stream.of(Dimension.values()).map(MIN_SCORES::get))
          .toList();

  private ErrorsSettings() {}

  private static Grade grade(String text) {
    if (!text.matches("(?i)[ABCDF]")) {
      throw new InvalidValue("'%s' is not a grade. Use one of: A, B, C, D, F".formatted(text));
    }
    return Grade.valueOf(text.toUpperCase(Locale.ROOT));
  }

  /** A comma is a part of a message. */
  private static List<String> messages(Written written) {
    return written.children().isEmpty() ? written.text().lines().toList() : written.items();
  }

  static Rubric rubric(Settings settings, Path baseDirectory) {
    if (settings.get(MIN_LENGTH) > settings.get(MAX_LENGTH)) {
      throw new UiqaException("Invalid errors: minLength must not be greater than maxLength.");
    }
    return new Rubric(
        new WordLists(settings.get(WORD_LISTS).stream().map(baseDirectory::resolve).toList()),
        settings.get(BANNED),
        settings.get(APPROVED),
        new Rubric.Lengths(settings.get(MIN_LENGTH), settings.get(MAX_LENGTH)));
  }

  static MessageOptions provoking(Settings settings, Gate gate) {
    List<Provocation> chosen = settings.get(FAILURES);
    return new MessageOptions(
        Provocation.FAILURES.stream()
            .filter(one -> chosen.isEmpty() || chosen.contains(one))
            .toList(),
        settings.get(SLOW_AFTER).toMillis(),
        settings.get(TIMEOUT).toMillis(),
        gate.isOn("errors/clipped") ? settings.get(WIDTHS) : List.of());
  }

  static Standards standards(Settings settings) {
    return new Standards(
        settings.get(MIN_GRADE),
        MIN_SCORES.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, least -> settings.get(least.getValue()))),
        settings.get(SLOW_AFTER).toMillis());
  }
}
