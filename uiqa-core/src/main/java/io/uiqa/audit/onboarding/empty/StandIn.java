package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import java.util.List;

/**
 * What has come up where a list was.
 *
 * @param key that of the element around it, or 0 when nothing has
 * @param said its text, without that of its controls
 * @param waits whether that only says that something is loading
 * @param pictureSpeaks whether a picture in it has a text alternative
 * @param unexplained the key of a picture in it with no {@code alt} at all, or 0
 * @param actions the keys of its controls, but for links that leave the app
 * @param leadsOn whether it, or a control elsewhere on the page, offers a next step
 */
record StandIn(
    int key,
    String said,
    boolean waits,
    boolean headingsOnly,
    boolean saysNothingIsThere,
    boolean pictured,
    boolean pictureSpeaks,
    int unexplained,
    List<Integer> actions,
    boolean leadsOn) {
  /** An empty state often stands in the middle of the room that the list has left. */
  private static final int REACH = 400;

  /**
   * @param place where the list was
   * @param echo a text that says nothing new, such as what was searched for
   */
  static StandIn between(Guest guest, Appearance full, Appearance empty, Area place, String echo) {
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
    return guest.call(
        "standInOf",
        StandIn.class,
        texts,
        fresh.stream()
            .filter(mark -> mark.is(Mark.Trait.PICTURE) && !mark.is(Mark.Trait.SPINS))
            .map(Mark::key)
            .toList());
  }

  /** "Page 1 of 0" was "Page 1 of 5", and tells nobody anything. "0 orders" does. */
  private static boolean isRecount(Mark mark, Appearance full) {
    String shape = mark.look().replaceAll("\\d+", "0");
    return !mark.look().matches("(?s)\\D*\\b0\\b\\D*")
        && full.marks().stream()
            .anyMatch(old -> old.isText() && old.look().replaceAll("\\d+", "0").equals(shape));
  }

  boolean isAbsent() {
    return key == 0;
  }
}
