package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.EmptyState;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import java.util.List;

/** Finds what has come up where a list was. */
final class EmptyStateReader {
  /** An empty state often stands in the middle of the room that the list has left. */
  private static final int REACH = 400;

  private EmptyStateReader() {}

  /**
   * @param place where the list was
   * @param echo a text that says nothing new, such as what was searched for
   */
  static EmptyState between(
      FirstVisit visit, Appearance full, Appearance empty, Area place, String echo) {
    Area near =
        new Area(
            place.x() - 40,
            place.y() - 160,
            Math.max(place.width(), REACH) + 80,
            place.height() + 160 + REACH);
    boolean allIsNew =
        2 * full.without(empty).stream().filter(Mark::isText).count()
            > full.marks().stream().filter(Mark::isText).count();
    List<Mark> fresh =
        empty.without(full).stream()
            .filter(mark -> allIsNew || mark.area().overlap(near) > 0)
            .toList();
    List<Integer> texts =
        fresh.stream()
            .filter(
                mark ->
                    mark.isText()
                        && mark.look().replace(echo, "").codePoints().anyMatch(Character::isLetter))
            .filter(mark -> !isRecount(mark, full))
            .map(Mark::key)
            .distinct()
            .toList();
    return visit.call(
        "standInOf",
        EmptyState.class,
        texts,
        fresh.stream()
            .filter(mark -> mark.is(Mark.Trait.PICTURE) && !mark.is(Mark.Trait.SPINS))
            .map(Mark::key)
            .toList());
  }

  /** "Page 1 of 0" was "Page 1 of 5", and tells nobody anything. "0 orders" does. */
  static boolean isRecount(Mark mark, Appearance other) {
    String shape = mark.look().replaceAll("\\d+", "0");
    return !mark.look().matches("(?s)\\D*\\b0\\b\\D*")
        && other.marks().stream()
            .anyMatch(old -> old.isText() && old.look().replaceAll("\\d+", "0").equals(shape));
  }
}
