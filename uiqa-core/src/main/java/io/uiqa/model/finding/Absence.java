package io.uiqa.model.finding;

import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A saved finding that a replay has not seen. It is gone only if nothing casts doubt on that.
 *
 * @param saved the results that hold the finding
 * @param stepsTaken whether the replay took the finding's own steps, and would have said so if one
 *     was not possible
 */
public record Absence(Results saved, GroupedFinding finding, boolean stepsTaken) {
  private static final Pattern OPERATION = Pattern.compile("[A-Z]+ /");

  /** Why the results of the replay do not show that the finding is gone. Empty if they do. */
  public List<String> doubts(Results replay) {
    Reach now = Reach.of(finding.audit(), replay.audits());
    Stream<String> doubles =
        replay.findings().stream()
            .filter(
                other ->
                    other.occurrences().stream()
                        .anyMatch(at -> mayBe(other.rule(), other.ids(), at)))
            .map(other -> "Its rule shows in the same place as " + other.id());
    Stream<String> missed =
        finding.occurrences().stream().flatMap(place -> missed(place, now).stream());
    return Stream.concat(doubles, missed).distinct().toList();
  }

  /** Whether something seen in the replay could be the finding under another id. */
  public boolean mayBe(String rule, List<String> ids, Occurrence seen) {
    return rule.equals(finding.rule())
        && finding.occurrences().stream().anyMatch(place -> isSamePlace(place, seen))
        && saved.findings().stream()
            .filter(other -> other.rule().equals(rule) && !other.id().equals(finding.id()))
            .noneMatch(other -> accountsFor(other, ids, seen));
  }

  /** A neighbour that the saved run knew already says nothing about the finding. */
  private boolean accountsFor(GroupedFinding neighbour, List<String> ids, Occurrence seen) {
    boolean identified =
        ids.contains(neighbour.id()) || (hasElement(neighbour, seen) && !hasElement(finding, seen));
    return identified
        && neighbour.occurrences().stream().anyMatch(place -> isSamePlace(place, seen));
  }

  private static boolean hasElement(GroupedFinding known, Occurrence seen) {
    return seen.selector() != null
        && known.occurrences().stream()
            .anyMatch(
                place ->
                    isSamePlace(place, seen) && Objects.equals(place.selector(), seen.selector()));
  }

  /** The element is no part of a place, since renaming it is what changes an id. */
  private static boolean isSamePlace(Occurrence one, Occurrence other) {
    String first = one.operation();
    String second = other.operation();
    return (Accepted.isCase(one) || one.page().equals(other.page()))
        && (first == null || second == null || Operations.mayBeSame(first, second))
        && Objects.equals(one.field(), other.field());
  }

  private Optional<String> missed(Occurrence place, Reach now) {
    Reach before = Reach.of(finding.audit(), saved.audits());
    String operation = place.operation();
    if (!Accepted.isCase(place) && !now.hasOpened(place.page())) {
      return notReached("The page " + place.page());
    }
    if (operation != null && (Accepted.isCase(place) || before.hasSubject(operation))) {
      // A rate limit is judged without any case.
      boolean reached =
          before.hasProbed(operation) ? now.hasProbed(operation) : now.hasSubject(operation);
      return reached ? Optional.empty() : notReached("The operation " + operation);
    }
    if (stepsTaken) {
      return Optional.empty();
    }
    List<String> parts = partsOf(place, before);
    List<Step> state = parts.isEmpty() ? Step.onElements(place.steps()) : before.stateOf(place);
    if (!state.isEmpty() && !now.hasEntered(place.page(), state)) {
      return notReached("The state of %s after %s".formatted(place.page(), describe(state)));
    }
    return parts.stream()
        .filter(part -> !now.audit().subjects().contains(part))
        .findFirst()
        .flatMap(Absence::notReached);
  }

  /** The guides, forms and lists of the page that the saved run judged, and the place may be in. */
  private static List<String> partsOf(Occurrence place, Reach before) {
    List<String> all =
        before.audit().subjects().stream()
            .filter(subject -> subject.endsWith(" on " + place.page()))
            .filter(subject -> !OPERATION.matcher(subject).lookingAt())
            .toList();
    List<String> named =
        all.stream()
            .filter(
                part ->
                    place.steps().stream()
                        .anyMatch(step -> part.contains('"' + step.label() + '"')))
            .toList();
    return named.isEmpty() ? all : named;
  }

  private static String describe(List<Step> steps) {
    return steps.stream()
        .map(
            step -> step.action() + " " + (step.label().isEmpty() ? step.selector() : step.label()))
        .map(String::strip)
        .collect(Collectors.joining(", "));
  }

  private static Optional<String> notReached(String what) {
    return Optional.of(what + " was not reached");
  }
}
