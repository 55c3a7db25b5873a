package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Clicks the buttons whose like a tour has used. Those whose like sent a request or left the page
 * are not worth that again.
 */
final class AlikeButtons {
  private final RoughVisit visit;
  private final List<UsedControl> uses;
  private final List<ShownControl> atLoad;
  private final Set<Integer> usedKeys = new HashSet<>();

  /** For each kind that is cheap to use, how many of the page's first controls it took away. */
  private final Map<String, Long> harm = new HashMap<>();

  private int learnt;
  private int clicksLeft;
  private boolean broughtBack;

  /**
   * @param uses those of the tour, which go on growing
   */
  AlikeButtons(RoughVisit visit, List<UsedControl> uses, int mostClicks) {
    this.visit = visit;
    this.uses = uses;
    this.atLoad = visit.controls();
    this.clicksLeft = mostClicks;
  }

  /** Those that close a panel come after its content. Gives whether there was any. */
  boolean useThoseOnOffer() {
    learn();
    int before = clicksLeft;
    for (Optional<ShownControl> twin = next(); twin.isPresent() && visit.isHome(); twin = next()) {
      clicksLeft--;
      usedKeys.add(twin.get().key());
      visit.aimAt(twin.get().key()).ifPresent(visit::take);
    }
    visit.goHome();
    return clicksLeft < before;
  }

  /** Loads the page once more if some were lost before their turn. Gives whether it did. */
  boolean bringBack() {
    if (broughtBack || atLoad.stream().noneMatch(this::isDue)) {
      return false;
    }
    broughtBack = true;
    visit.restart();
    return true;
  }

  private Optional<ShownControl> next() {
    return visit.controls().stream()
        .filter(this::isDue)
        .min(Comparator.comparing(control -> harm.getOrDefault(control.identity(), 0L)));
  }

  private boolean isDue(ShownControl control) {
    return clicksLeft > 0
        && !usedKeys.contains(control.key())
        && harm.containsKey(control.identity());
  }

  private void learn() {
    for (; learnt < uses.size(); learnt++) {
      UsedControl use = uses.get(learnt);
      usedKeys.add(use.control().key());
      if (use.control().kind() == ShownControl.Kind.BUTTON
          && !use.opensDialog()
          && use.sendsNothing()
          && !use.seen().hasLeft()) {
        harm.put(
            use.control().identity(),
            atLoad.stream()
                .filter(other -> use.seen().before().control(other.key()).isPresent())
                .filter(other -> use.seen().after().control(other.key()).isEmpty())
                .count());
      }
    }
  }
}
