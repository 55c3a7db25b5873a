package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.rule.Collision;
import io.uiqa.audit.responsive.rule.FixedCoversContent;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.config.Log;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Element;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Puts a trace into words, as a sighting. */
final class Narration {
  private static final Pattern ELEMENT = Pattern.compile("\\{(subject|other)}");
  private static final int LEAST_GROWTH = 8;

  private Narration() {}

  static Optional<Sighting> of(Trace trace, Page page, Judge judge, Photographer photographer) {
    Flaw flaw =
        grownHeader(trace)
            .filter(collision -> judge.isOn(collision.rule()))
            .orElse(trace.best().flaw());
    return judge
        .element(flaw.subject())
        .map(
            subject -> {
              Optional<Element> other = judge.element(flaw.other());
              String otherName = other.map(Narration::nameOf).orElse("another element");
              String message =
                  ELEMENT
                      .matcher(flaw.message())
                      .replaceAll(
                          slot ->
                              Matcher.quoteReplacement(
                                  slot.group(1).equals("subject") ? nameOf(subject) : otherName));
              List<String> within =
                  Stream.concat(
                          subject.within().stream(),
                          other.stream().flatMap(element -> element.within().stream()))
                      .distinct()
                      .toList();
              Occurrence place =
                  Occurrence.on(page.path())
                      .at(
                          subject.selector(),
                          other.map(Element::selector).orElse(null),
                          subject.text().isEmpty() ? null : subject.text(),
                          within)
                      .when(trace.ranges(), trace.displays(), trace.scene().steps());
              return new Sighting(
                  flaw.rule().id(),
                  flaw.severity(),
                  judge.causeOf(flaw),
                  message + " " + when(place) + ".",
                  flaw.rule().fix(),
                  place.when(
                      place.widths(),
                      place.screens(),
                      Stream.concat(page.steps().stream(), place.steps().stream()).toList()),
                  photographer.pictureOf(trace),
                  photographer.goodPictureOf(trace));
            });
  }

  /** A bare tag says little, so its text goes with it. */
  private static String nameOf(Element element) {
    boolean bare =
        element.name().matches("[a-z1-6]+")
            && !element.text().isEmpty()
            && !element.name().matches("html|body");
    return bare
        ? element.name() + " \"" + StringUtils.abbreviate(element.text(), "…", 28) + "\""
        : element.name();
  }

  private static String when(Occurrence place) {
    List<String> screens = place.screens();
    String where =
        !place.widths().isEmpty()
            ? WidthRange.describe(place.widths())
            : "on "
                + screens.get(0)
                + (screens.size() > 1
                    ? " and " + Log.count(screens.size() - 1, "other screen")
                    : "");
    return where
        + place.steps().stream()
            .reduce((first, last) -> last)
            .map(
                step ->
                    ", after a click on "
                        + (step.label().isEmpty()
                            ? step.selector().replaceFirst(".* ", "")
                            : "\"" + step.label() + "\""))
            .orElse("");
  }

  /**
   * A fixed header that hides content only where it has grown is a collision: the page does leave
   * room for its usual height.
   */
  private static Optional<Flaw> grownHeader(Trace trace) {
    Flaw flaw = trace.best().flaw();
    if (!trace.rule().equals(FixedCoversContent.RULE) || flaw.other() == 0) {
      return Optional.empty();
    }
    return trace
        .best()
        .glance()
        .pinned(flaw.subject())
        .filter(header -> header.top() < LEAST_GROWTH)
        .flatMap(
            header ->
                trace
                    .nearestGood()
                    .flatMap(good -> good.pinned(flaw.subject()))
                    .map(usual -> header.height() - usual.height()))
        .filter(growth -> growth >= LEAST_GROWTH)
        .map(
            growth ->
                flaw.as(
                    Collision.RULE,
                    String.format(
                        Locale.ROOT, "{subject} grows by %.0f px and hides {other}", growth)));
  }
}
