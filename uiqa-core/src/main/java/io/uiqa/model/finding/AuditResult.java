package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.uiqa.model.step.Step;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one audit went.
 *
 * @param checked how many subjects it judged
 * @param subjects those subjects: pages or operations
 * @param fault why the audit could not do its work, with the cure. It fails the build
 * @param operations those that it filmed, with or without a finding
 * @param messages the error messages that it catalogued
 * @param coverage the operations and forms that it sent cases to, or could not
 * @param pages those that discovery gave it
 * @param ranToItsEnd whether it is incomplete only because it had to leave known subjects out
 */
public record AuditResult(
    String id,
    Status status,
    long durationMs,
    int checked,
    List<String> subjects,
    List<NotChecked> notChecked,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String fault,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Filmstrip> operations,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CatalogueEntry> messages,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Coverage> coverage,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Visit> pages,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean ranToItsEnd) {

  /**
   * A page, and the name that it shares with the others of its template.
   *
   * @param steps those that reach it, by which a replay finds it again
   */
  public record Visit(
      String path, String template, @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Step> steps) {
    public Visit(String path, String template) {
      this(path, template, List.of());
    }
  }

  /** The result of an audit that sends no cases. */
  public AuditResult(
      String id,
      Status status,
      long durationMs,
      int checked,
      List<String> subjects,
      List<NotChecked> notChecked,
      @Nullable String fault,
      List<Filmstrip> operations,
      List<CatalogueEntry> messages) {
    this(
        id,
        status,
        durationMs,
        checked,
        subjects,
        notChecked,
        fault,
        operations,
        messages,
        List.of(),
        List.of(),
        false);
  }

  /** The result of an audit that catalogues nothing. */
  public AuditResult(
      String id,
      Status status,
      long durationMs,
      int checked,
      List<String> subjects,
      List<NotChecked> notChecked,
      @Nullable String fault,
      List<Filmstrip> operations) {
    this(id, status, durationMs, checked, subjects, notChecked, fault, operations, List.of());
  }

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
    /** A limit or a fault cut it short, or it left known subjects out. */
    INCOMPLETE,
    NOTHING_TO_CHECK,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Adds messages. One that it has already gains their triggers. */
  public AuditResult withMessages(List<CatalogueEntry> more) {
    Map<String, CatalogueEntry> all = new LinkedHashMap<>();
    Stream.concat(messages.stream(), more.stream())
        .forEach(entry -> all.merge(entry.id(), entry, CatalogueEntry::and));
    return new AuditResult(
        id,
        status,
        durationMs,
        checked,
        subjects,
        notChecked,
        fault,
        operations,
        List.copyOf(all.values()),
        coverage,
        pages,
        ranToItsEnd);
  }

  /** Adds operations. Of two results for one, that with more cases stays. */
  public AuditResult withCoverage(List<Coverage> more) {
    Map<String, Coverage> all = new LinkedHashMap<>();
    Stream.concat(coverage.stream(), more.stream())
        .forEach(one -> all.merge(one.operation(), one, (a, b) -> b.cases() > a.cases() ? b : a));
    return new AuditResult(
        id,
        status,
        durationMs,
        checked,
        subjects,
        notChecked,
        fault,
        operations,
        messages,
        List.copyOf(all.values()),
        pages,
        ranToItsEnd);
  }

  /** Adds pages. */
  public AuditResult withPages(List<Visit> more) {
    return new AuditResult(
        id,
        status,
        durationMs,
        checked,
        subjects,
        notChecked,
        fault,
        operations,
        messages,
        coverage,
        Stream.concat(pages.stream(), more.stream()).distinct().toList(),
        ranToItsEnd);
  }

  /** A copy that is incomplete, if it is not worse already. */
  public AuditResult omittingSubjects() {
    if (status == Status.FAILED || status == Status.INCOMPLETE) {
      return this;
    }
    return new AuditResult(
        id,
        Status.INCOMPLETE,
        durationMs,
        checked,
        subjects,
        notChecked,
        fault,
        operations,
        messages,
        coverage,
        pages,
        true);
  }

  /** Whether a limit or a fault has stopped it, so that even what it began may be half done. */
  public boolean wasCutShort() {
    return status == Status.INCOMPLETE && !ranToItsEnd;
  }

  public static AuditResult failed(String id, Duration spent, String fault) {
    return new AuditResult(id, Status.FAILED, spent.toMillis(), 0, List.of(), List.of(), fault);
  }
}
