package io.uiqa.audit.onboarding.evidence;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * A wizard, welcome dialog or tour, as a walk from its start has found it.
 *
 * @param template that of its page
 * @param end what came of the last step
 */
public record Guide(String template, List<GuideStep> stops, Advance end) {
  public GuideCard first() {
    return stops.get(0).card();
  }

  /** A tour points at the page, and has nothing to fill in. */
  public boolean isTour() {
    return first().floats()
        && stops.stream().allMatch(stop -> stop.card().fields().isEmpty())
        && (stops.stream().anyMatch(stop -> stop.target().state() != TourTarget.State.NONE)
            || first().tours());
  }

  public String noun() {
    if (isTour()) {
      return "tour";
    }
    return stops.size() == 1 && first().floats() && end.ends() ? "welcome dialog" : "wizard";
  }

  /** The same for every walk through it. */
  public String cause() {
    return template + " " + first().kind();
  }

  /** Such as {@code Step 2 ("Your team") of the wizard}. */
  public String step(GuideCard card, int index) {
    return StringUtils.capitalize(within(card, index));
  }

  /** Whether walks could get in each other's way on the server. */
  public boolean savesSteps() {
    return stops.stream().limit(stops.size() - 1L).anyMatch(GuideStep::writes);
  }

  /** Such as {@code step 2 ("Your team") of the wizard}. */
  public String within(GuideCard card, int index) {
    return card.spoken(index) + " of the " + noun();
  }

  public int lastIndex() {
    return stops.size() - 1;
  }

  /** As {@link #step}, for the one at which the walk has ended. */
  public String lastStep() {
    return step(stops.get(lastIndex()).card(), lastIndex());
  }
}
