package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.page.Element;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** A failure as it is reported: with the fewest steps that show it, and their pictures. */
record Case(Course course, Failure failure, List<Step> steps, List<Film.Shot> shots) {
  /**
   * @param cause the failure's own, unless another failure has that already
   */
  Sighting sighting(String cause) {
    String text = StringUtils.defaultIfEmpty(failure.text(), null);
    Occurrence place =
        Occurrence.on(course.page().path())
            .at(
                failure.element().map(Element::selector).orElse(null),
                null,
                text,
                failure.element().map(Element::within).orElse(List.of()))
            .when(List.of(), List.of(course.screenName()), steps);
    return new Sighting(
        failure.rule().id(),
        failure.severity(),
        cause,
        failure.message(),
        failure.rule().fix(),
        failure.operation().isEmpty() ? place : place.during(failure.operation()),
        shots.isEmpty() ? null : shots.get(shots.size() - 1).picture(),
        null);
  }

  Optional<Film> film() {
    return shots.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Film(course.page().path(), failure.operation(), course.screenName(), steps, shots));
  }
}
