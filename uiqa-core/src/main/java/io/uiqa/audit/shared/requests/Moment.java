package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One look at the page.
 *
 * @param at milliseconds of page time since the request began
 * @param names the elements that a finding may have to name
 * @param steps those that bring it back
 */
public record Moment(
    long at,
    Appearance seen,
    Map<Integer, Element> names,
    @Nullable Picture picture,
    List<Step> steps) {
  public static final Moment BLANK = new Moment(0, Appearance.BLANK, Map.of(), null, List.of());

  /** The first of these marks' elements that has a name. */
  public Optional<Element> nameOf(List<Mark> marks) {
    return marks.stream().map(mark -> names.get(mark.key())).filter(Objects::nonNull).findFirst();
  }

  public List<Mark> onScreen(List<Mark> marks) {
    return marks.stream().filter(seen::isOnScreen).toList();
  }
}
