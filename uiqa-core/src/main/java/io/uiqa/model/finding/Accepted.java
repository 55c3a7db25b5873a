package io.uiqa.model.finding;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.uiqa.api.Severity;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A finding in the baseline.
 *
 * @param message as it was when the finding was accepted, so that the file changes only with its
 *     places
 * @param pages where it may show. {@code *} stands for the id or slug of a record
 * @param operations the requests that it shows with. With no pages, these are its places
 * @param version absent in an entry of version 1, whose id may have depended on the order of work
 */
public record Accepted(
    String id,
    String rule,
    Severity severity,
    String message,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> pages,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> operations,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer version) {
  private static final int VERSION = 2;

  /** An entry of version 1. */
  public Accepted(
      String id,
      String rule,
      Severity severity,
      String message,
      List<String> pages,
      List<String> operations) {
    this(id, rule, severity, message, pages, operations, null);
  }

  /** The places of a finding that no ignore covers. */
  static Accepted of(GroupedFinding finding, Reach reach) {
    List<Occurrence> own =
        finding.occurrences().stream().filter(place -> place.ignored() == null).toList();
    return new Accepted(
        finding.id(),
        finding.rule(),
        finding.severity(),
        finding.message(),
        sorted(
            own.stream().filter(place -> !isCase(place)).map(place -> reach.kindOf(place.page()))),
        sorted(own.stream().map(Occurrence::operation).filter(Objects::nonNull)),
        VERSION);
  }

  /** A case that was sent to an operation is the same whichever page led to that. */
  static boolean isCase(Occurrence place) {
    return place.operation() != null && (place.field() != null || place.request() != null);
  }

  public String audit() {
    return StringUtils.substringBefore(rule, '/');
  }

  public List<String> places() {
    return pages.isEmpty() ? operations : pages;
  }

  boolean covers(Occurrence place, Reach reach) {
    return isCase(place)
        ? hasOperationOf(place)
        : pages.stream().anyMatch(page -> reach.isSame(page, place.page()));
  }

  boolean matchesByPlace() {
    return version == null || version < VERSION;
  }

  /** Whether a finding with another id could be this one. A worse one is never taken for it. */
  boolean fits(GroupedFinding finding, Reach reach) {
    return rule.equals(finding.rule())
        && severity.isAtLeast(finding.severity())
        && finding.occurrences().stream()
            .anyMatch(
                place ->
                    covers(place, reach)
                        && (place.operation() == null
                            || operations.isEmpty()
                            || hasOperationOf(place)));
  }

  private boolean hasOperationOf(Occurrence place) {
    String name = String.valueOf(place.operation());
    return matchesByPlace()
        ? operations.stream().anyMatch(own -> Operations.mayBeSame(own, name))
        : operations.contains(name);
  }

  /** The entry of this version for the finding that it stands for. */
  Accepted renewed(GroupedFinding finding) {
    return new Accepted(finding.id(), rule, severity, message, pages, operations, VERSION);
  }

  Accepted at(List<String> places) {
    return pages.isEmpty()
        ? new Accepted(id, rule, severity, message, pages, places, version)
        : new Accepted(id, rule, severity, message, places, operations, version);
  }

  Accepted and(Accepted other) {
    return new Accepted(
        id,
        rule,
        severity,
        message,
        sorted(Stream.concat(pages.stream(), other.pages.stream())),
        sorted(Stream.concat(operations.stream(), other.operations.stream())),
        matchesByPlace() ? other.version : version);
  }

  private static List<String> sorted(Stream<String> names) {
    return names.distinct().sorted().toList();
  }
}
