package io.uiqa.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How one audit went.
 *
 * @param checked how many subjects it judged
 * @param subjects those subjects: pages or operations
 * @param fault why the audit could not do its work, with the cure. It fails the build
 * @param operations those that it filmed, with or without a finding
 */
public record AuditResult(
    String id,
    Status status,
    long durationMs,
    int checked,
    List<String> subjects,
    List<NotChecked> notChecked,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String fault,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Filmstrip> operations) {

  /** The result of an audit that films nothing. */
  public AuditResult(
      String id,
      Status status,
      long durationMs,
      int checked,
      List<String> subjects,
      List<NotChecked> notChecked,
      @Nullable String fault) {
    this(id, status, durationMs, checked, subjects, notChecked, fault, List.of());
  }

  /** How far an audit got. */
  public enum Status {
    COMPLETED,
    /** A limit or a fault cut it short. */
    INCOMPLETE,
    NOTHING_TO_CHECK,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static AuditResult failed(String id, Duration spent, String fault) {
    return new AuditResult(id, Status.FAILED, spent.toMillis(), 0, List.of(), List.of(), fault);
  }
}
