package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Uses each control of a page once in a lap. The controls stand in a ring whose order the seed
 * gives, and two laps go one way round it and two the other. Any three controls follow each other
 * in one of these directions. So the four laps use any three in any order, with none of the three
 * used again in between.
 *
 * <p>That holds only while the page keeps its state. A control that loses the page is not used
 * again, and its lap is run once more.
 */
final class ControlLaps {
  static final int ALL_ORDERS = 4;

  private final RoughVisit visit;
  private final Comparator<NumberedControl> ring;
  private final Set<String> usedInLap = new HashSet<>();
  private final Set<String> retired = new HashSet<>();
  private final Set<String> closers = new HashSet<>();
  private Set<String> broughtUp = Set.of();
  private Optional<String> opener = Optional.empty();
  private int wanted;
  private int done;
  private boolean disturbed;
  private boolean answers;

  ControlLaps(RoughVisit visit, int wanted, SeededChance chance) {
    this.visit = visit;
    this.wanted = wanted;
    // A form is sent after its fields have been used.
    this.ring =
        Comparator.comparing((NumberedControl offer) -> offer.control().purpose().sendsForm())
            .thenComparing(chance.order(NumberedControl::name));
  }

  boolean areDone() {
    return done >= wanted;
  }

  /** Uses the next of the controls that are on offer, or else leaves a dialog or ends the lap. */
  void advance(
      List<NumberedControl> offers, Function<NumberedControl, Optional<StepEvidence>> use) {
    Optional<NumberedControl> next =
        offers.stream()
            .filter(offer -> !usedInLap.contains(offer.name()) && !retired.contains(offer.name()))
            .min(
                Comparator.comparing((NumberedControl offer) -> closers.contains(offer.name()))
                    .thenComparing(offer -> !broughtUp.contains(offer.control().identity()))
                    .thenComparing(done < ALL_ORDERS / 2 ? ring : ring.reversed()));
    if (next.isPresent()) {
      usedInLap.add(next.get().name());
      use.apply(next.get()).ifPresent(seen -> learn(next.get(), seen));
    } else if (opener.isPresent() && visit.shown().layers().dialog()) {
      visit.take(
          offers.stream()
              .filter(offer -> closers.contains(offer.name()) && !retired.contains(offer.name()))
              .findFirst()
              .flatMap(closer -> visit.aimAt(closer.control().key()))
              .orElse(Step.of(Verb.PRESS, Key.ESCAPE.label())));
      if (!visit.isOpen() || visit.shown().layers().dialog()) {
        retire(opener.get());
        visit.restart();
      }
      opener = Optional.empty();
    } else {
      endLap();
    }
    visit.goHome();
  }

  private void learn(NumberedControl used, StepEvidence seen) {
    Set<String> added = lacking(seen.before(), seen.after());
    Set<String> gone = lacking(seen.after(), seen.before());
    // Such as the button that dismisses a panel, with all that is in it.
    boolean removesOthers =
        added.isEmpty()
            && gone.remove(used.control().identity())
            && !seen.before().layers().dialog()
            && !seen.opensDialog()
            && !Collections.disjoint(gone, lacking(PageAtRest.NONE, seen.first()));
    if (removesOthers) {
      visit.restart();
    }
    if (seen.hasLeft() || !visit.isOpen()) {
      retire(used.name());
      return;
    }
    answers |=
        !used.control().isField() || seen.changesText() || !seen.activity().calls().isEmpty();
    if (seen.opensDialog()) {
      opener = Optional.of(used.name());
    } else if (seen.closesDialog()) {
      closers.add(used.name());
    }
    // What a closed dialog uncovers keeps its place in the ring.
    if (!added.isEmpty() && !seen.closesDialog()) {
      broughtUp = added;
    }
  }

  /** The identities of the controls that the other page has, and the one has not. */
  private static Set<String> lacking(PageAtRest one, PageAtRest other) {
    Set<String> identities =
        other.controls().stream()
            .map(ShownControl::identity)
            .collect(Collectors.toCollection(HashSet::new));
    one.controls().forEach(control -> identities.remove(control.identity()));
    return identities;
  }

  private void retire(String name) {
    retired.add(name);
    disturbed = true;
  }

  /**
   * The order of fields that the page takes no notice of, or of a single control, tells nothing.
   */
  private void endLap() {
    if (!answers || usedInLap.size() < 2 || wanted == 1) {
      wanted = 0;
    }
    done += disturbed ? 0 : 1;
    disturbed = false;
    broughtUp = Set.of();
    usedInLap.clear();
  }
}
