package io.uiqa.audit.negative;

import io.uiqa.audit.shared.cases.CaseSettings;
import io.uiqa.config.DeclaredField;
import io.uiqa.config.Setting;
import io.uiqa.config.Values;
import io.uiqa.input.schema.Family;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings under {@code <negative>}. */
final class NegativeSettings {
  static final CaseSettings OPTIONS =
      CaseSettings.of(
          "negative",
          List.of(
              Family.TYPES,
              Family.MISSING,
              Family.FORMATS,
              Family.ENUMS,
              Family.LIMITS,
              Family.INJECTION,
              Family.BODIES,
              Family.OVERSIZED,
              Family.IDS,
              Family.CONFLICTS,
              Family.AUTH,
              Family.CONCURRENCY,
              Family.FORMS));
  static final Setting<Duration> SLOW_AFTER =
      Setting.of("negative.slowAfter", Duration.ofSeconds(5), Values::duration);
  static final Setting<String> ERROR_FORMAT =
      Setting.of(
          "negative.errorFormat", "any", text -> Values.choice(text, List.of("any", "rfc9457")));
  static final Setting<Optional<Path>> MARKER_FILE =
      Setting.optional("negative.markerFile", Values::path);
  static final Setting<Integer> BODY_SIZE =
      Setting.of("negative.bodySize", 10_000_000, DeclaredField::bytes);
  static final Setting<Integer> NESTING = Setting.integer("negative.nesting", 100, 1, 100_000);
  static final Setting<Integer> ITEMS = Setting.integer("negative.items", 100_000, 1, 1_000_000);
  static final Setting<Integer> MAX_OVERSIZED =
      Setting.integer("negative.maxOversized", 5, 1, Integer.MAX_VALUE);

  static final List<Setting<?>> ALL =
      Stream.concat(
              OPTIONS.all().stream(),
              Stream.<Setting<?>>of(
                  SLOW_AFTER, ERROR_FORMAT, MARKER_FILE, BODY_SIZE, NESTING, ITEMS, MAX_OVERSIZED))
          .toList();

  private NegativeSettings() {}
}
