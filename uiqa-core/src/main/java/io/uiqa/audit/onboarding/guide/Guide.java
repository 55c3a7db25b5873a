package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Visitor;
import io.uiqa.model.finding.Film;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * A wizard, welcome dialog or tour, as a walk from its start has found it.
 *
 * @param end what came of the last step
 */
record Guide(Visitor visitor, List<Stop> stops, Advance end) {
  Card first() {
    return stops.get(0).card();
  }

  /** A tour points at the page, and has nothing to fill in. */
  boolean isTour() {
    return first().floats()
        && stops.stream().allMatch(stop -> stop.card().fields().isEmpty())
        && (stops.stream().anyMatch(stop -> stop.pointing().state() != Pointing.State.NONE)
            || first().tours());
  }

  String noun() {
    if (isTour()) {
      return "tour";
    }
    return stops.size() == 1 && first().floats() && end.ends() ? "welcome dialog" : "wizard";
  }

  /** The same for every walk through it. */
  String cause() {
    return visitor.page().template() + " " + first().kind();
  }

  /** Such as {@code Step 2 ("Your team") of the wizard}. */
  String step(Card card, int index) {
    return StringUtils.capitalize(card.spoken(index)) + " of the " + noun();
  }

  /** Whether walks could get in each other's way on the server. */
  boolean savesSteps() {
    return stops.stream().limit(stops.size() - 1L).anyMatch(Stop::writes);
  }

  Film storyboard() {
    List<Film.Shot> shots = new ArrayList<>();
    for (Stop stop : stops) {
      shots.add(
          new Film.Shot(
              "Step " + (shots.size() + 1),
              Film.UNTIMED,
              stop.card().title(),
              stop.scene().picture()));
    }
    return new Film(
        visitor.page().path(),
        "First visit",
        visitor.circumstances(),
        visitor.page().steps(),
        shots);
  }
}
