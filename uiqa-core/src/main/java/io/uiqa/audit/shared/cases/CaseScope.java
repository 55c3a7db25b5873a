package io.uiqa.audit.shared.cases;

import io.uiqa.audit.shared.cases.judge.CaseJudge;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Which subjects and cases a run is about.
 *
 * @param replayed empty for all of them
 */
record CaseScope(Optional<GroupedFinding> replayed) {
  static final CaseScope ALL = new CaseScope(Optional.empty());

  private Stream<Occurrence> places() {
    return replayed.stream().flatMap(finding -> finding.occurrences().stream());
  }

  /** Whether a form or another request of a page may be among them. An API's place is its path. */
  boolean hasPages() {
    return replayed.isEmpty() || places().anyMatch(CaseScope::isOnAPage);
  }

  static boolean isOnAPage(Occurrence place) {
    String path = StringUtils.substringAfter(String.valueOf(place.operation()), ' ');
    return place.selector() != null
        || place.steps().stream().anyMatch(step -> step.verb() == Verb.OPEN)
        || !place.page().endsWith(path);
  }

  boolean covers(CaseSubject subject) {
    return replayed.isEmpty() || placesIn(subject).findAny().isPresent();
  }

  /** A form's address may hold the name of a record, which differs on fresh data. */
  private Stream<Occurrence> placesIn(CaseSubject subject) {
    return places()
        .filter(
            place ->
                subject.endpoint().name().equals(place.operation())
                    || (place.selector() != null
                        && place.selector().equals(subject.place().selector())));
  }

  /** The cases that the finding names, with those of their families that they are held against. */
  List<RequestCase> namedAmong(List<RequestCase> cases, CaseSubject subject) {
    List<RequestCase> named =
        cases.stream().filter(one -> placesIn(subject).anyMatch(at -> names(at, one))).toList();
    return cases.stream()
        .filter(one -> named.stream().anyMatch(own -> goesWith(one, own)))
        .toList();
  }

  private static boolean names(Occurrence place, RequestCase tried) {
    return tried.field().equals(Objects.toString(place.field(), ""))
        && tried.variant().description().equals(place.text());
  }

  private static boolean goesWith(RequestCase other, RequestCase named) {
    return other.field().equals(named.field())
        && (other.kind() == Kind.ORDINARY || other.kind().family() == named.kind().family());
  }

  boolean isShownBy(List<CaseJudge.Noted> flaws) {
    return replayed
        .filter(
            finding ->
                flaws.stream().flatMap(CaseJudge.Noted::ids).anyMatch(finding.ids()::contains))
        .isPresent();
  }

  /** The finding's operations, where the run has got to none of them. */
  List<NotChecked> missed() {
    return places()
        .map(place -> new NotChecked(String.valueOf(place.operation()), "It was not reached"))
        .toList();
  }
}
