package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.rule.WriteIntents;
import io.uiqa.model.page.Key;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What an impatient user does to the controls that the tour has found on one page. */
final class PageScenarios {
  private static final int MOST_DOUBLE_CLICKS = 10;
  private static final int MOST_OF_A_KIND = 2;
  private static final int EARLY_CLICKS = 5;
  private static final int KEYSTROKES = 10;
  private static final int REPEATS = 6;

  /** Text that finds much, and text that finds nothing. */
  private static final String COMMON = "e";

  private static final String RARE = "zqx";

  private final RoughVisit visit;
  private final List<UsedControl> uses;
  private final SeededChance chance;
  private final int clicks;
  private final Iterator<Runnable> scenarios;

  /**
   * @param uses those of the tour, which has ended by the time that this begins
   */
  PageScenarios(ChaosContext chaos, RoughVisit visit, List<UsedControl> uses) {
    this.visit = visit;
    this.uses = uses;
    this.chance = chaos.chance(visit.start(), "scenarios");
    this.clicks = chaos.get(ChaosSettings.CLICKS);
    this.scenarios =
        List.<Runnable>of(
                this::clickInARow,
                this::escapeDialogs,
                this::repeatCycles,
                this::raceResponses,
                this::reloadMidAction,
                this::clickEarly,
                this::resize,
                this::mashKeys)
            .iterator();
  }

  /** Plays the next scenario. Gives whether there is another. */
  boolean advance() {
    scenarios.next().run();
    return scenarios.hasNext();
  }

  private Stream<UsedControl> buttons() {
    return uses.stream()
        .filter(
            use -> use.control().kind() == ShownControl.Kind.BUTTON && !use.control().disabled());
  }

  void clickInARow() {
    List<UsedControl> active =
        buttons()
            .filter(use -> !use.sendsNothing() || use.opensDialog())
            .sorted(Comparator.comparing(use -> !use.writes()))
            .toList();
    active.stream()
        .limit(MOST_DOUBLE_CLICKS)
        .forEach(use -> clickInARow(use, use.aim().as(Verb.DOUBLE_CLICK)));
    Set<String> hammered = new HashSet<>();
    Stream.concat(active.stream(), buttons().filter(use -> use.seen().changesText()))
        .filter(
            use ->
                hammered.add(use.writes() ? use.control().identity() : use.control().component()))
        .limit(MOST_OF_A_KIND)
        .forEach(use -> clickInARow(use, use.aim().as(Verb.HAMMER, clicks)));
  }

  private void clickInARow(UsedControl use, Step row) {
    // The tour's own write may have used something up, as an order does the cart.
    if (use.writes() ? use.reachAfresh(visit) : use.reach(visit)) {
      use.preparation().forEach(visit::take);
      visit.take(row);
      if (visit.shown().layers().dialog() && use.opensDialog()) {
        visit.take(undoing(use));
      }
    }
  }

  /** The step that is likely to take back what a control has done. */
  private Step undoing(UsedControl use) {
    if (use.seen().hasLeft()) {
      return Step.of(Verb.BACK);
    }
    return uses.stream()
        .filter(
            other ->
                use.revealed().contains(other.control().identity()) && other.seen().closesDialog())
        .filter(UsedControl::sendsNothing)
        .map(UsedControl::aim)
        .findFirst()
        .orElse(use.opensDialog() ? Step.of(Verb.PRESS, Key.ESCAPE.label()) : use.aim());
  }

  private void escapeDialogs() {
    buttons()
        .filter(UsedControl::opensDialog)
        .limit(MOST_DOUBLE_CLICKS)
        .filter(use -> use.reach(visit))
        .forEach(use -> visit.take(List.of(use.aim(), Step.of(Verb.PRESS, Key.ESCAPE.label()))));
  }

  private void repeatCycles() {
    uses.stream()
        .filter(
            use ->
                use.steps().size() == 1
                    && !use.control().isField()
                    && !use.writes()
                    && !use.seen().newDocument())
        .filter(
            use ->
                use.opensDialog()
                    || use.seen().before().elements() != use.seen().after().elements()
                    || use.seen().hasLeft())
        .sorted(Comparator.comparing(use -> !use.opensDialog()))
        .limit(MOST_OF_A_KIND)
        .filter(use -> visit.mayTake(Verb.REPEAT) && use.reach(visit))
        .forEach(
            use -> visit.take(List.of(use.aim(), undoing(use), Step.of(Verb.REPEAT, REPEATS))));
  }

  /** Two requests of one kind: from two values in a field, or from two controls. */
  private void raceResponses() {
    Map<String, List<UsedControl>> byRequest = new LinkedHashMap<>();
    for (UsedControl use : uses) {
      use.dataRequests().stream()
          .filter(call -> !WriteIntents.records(call.request()))
          .limit(1)
          .forEach(
              call -> byRequest.computeIfAbsent(call.name(), any -> new ArrayList<>()).add(use));
    }
    byRequest.values().stream().limit(MOST_DOUBLE_CLICKS).forEach(this::race);
  }

  private void race(List<UsedControl> senders) {
    UsedControl first = senders.get(0);
    if (!first.reach(visit)) {
      return;
    }
    Optional<Step> field =
        first.control().kind() == ShownControl.Kind.TEXT
            ? Optional.of(first.aim())
            : first.control().fields().stream().findFirst().flatMap(visit::aimAt);
    if (field.isEmpty()) {
      race(first.steps(), rival(first, senders));
      return;
    }
    List<Step> sending = first.control().isField() ? List.of() : List.of(first.aim());
    // Some fields ask only from the third letter on.
    Stream<String> word =
        first.seen().before().words().stream()
            .filter(one -> one.length() > 3)
            .reduce((one, next) -> next)
            .stream();
    for (String text : Stream.concat(Stream.of(COMMON), word).toList()) {
      race(
          join(field.get().as(Verb.TYPE, text), sending),
          join(field.get().as(Verb.TYPE, RARE), sending));
    }
  }

  /** The next row of a list, another control that asks the same, or the same control again. */
  private List<Step> rival(UsedControl first, List<UsedControl> senders) {
    if (senders.size() > 1) {
      return senders.get(1).steps();
    }
    return visit.controls().stream()
        .filter(
            control -> control.identity().equals(first.control().identity()) && !control.isField())
        .skip(1)
        .findFirst()
        .flatMap(control -> visit.aimAt(control.key()))
        .map(List::of)
        .orElse(first.steps());
  }

  private void race(List<Step> older, List<Step> newer) {
    if (visit.take(Step.of(Verb.HOLD)).isPresent()) {
      older.forEach(visit::take);
      newer.forEach(visit::take);
      visit.take(Step.of(Verb.RELEASE_REVERSED));
    }
  }

  private static List<Step> join(Step first, List<Step> then) {
    return Stream.concat(Stream.of(first), then.stream()).toList();
  }

  private void reloadMidAction() {
    buttons()
        .filter(use -> !use.dataRequests().isEmpty())
        .sorted(Comparator.comparing(use -> !use.writes()))
        .limit(MOST_OF_A_KIND)
        .filter(use -> visit.mayTake(Verb.HOLD) && use.reach(visit))
        .forEach(
            use -> {
              use.preparation().forEach(visit::take);
              Stream.of(Step.of(Verb.HOLD), use.aim(), Step.of(Verb.RELOAD), Step.of(Verb.RELEASE))
                  .forEach(visit::take);
            });
  }

  /** Uses what the page shows before its data has come. */
  private void clickEarly() {
    boolean loadsData =
        visit.loading().stream()
            .flatMap(seen -> seen.activity().calls().stream())
            .anyMatch(call -> call.request().kind() == Request.Kind.DATA);
    if (!loadsData || !visit.mayTake(Verb.HOLD)) {
      return;
    }
    visit.goHome();
    if (visit.controls().stream().allMatch(control -> control.kind() == ShownControl.Kind.LINK)) {
      return;
    }
    if (visit.take(List.of(Step.of(Verb.HOLD), Step.of(Verb.RELOAD)))) {
      visit.controls().stream()
          .filter(control -> control.kind() != ShownControl.Kind.LINK)
          .sorted(
              Comparator.comparing(ShownControl::framing)
                  .thenComparing(chance.order(ShownControl::identity)))
          .limit(EARLY_CLICKS)
          .forEach(
              control ->
                  visit
                      .aimAt(control.key())
                      .map(click -> control.isField() ? click.as(Verb.FILL) : click)
                      .ifPresent(visit::take));
    }
    visit.take(Step.of(Verb.RELEASE));
  }

  /** Tab goes as far as the page has controls of its own, so that the keys meet one of those. */
  private void mashKeys() {
    visit.goHome();
    int tabs = Math.min(KEYSTROKES, 2 * uses.size());
    for (int stroke = 0; stroke < tabs + KEYSTROKES && visit.isHome(); stroke++) {
      visit.take(
          Step.of(Verb.PRESS, (stroke < tabs ? Key.TAB : chance.among(Monkey.KEYS)).label()));
    }
  }

  private void resize() {
    visit.goHome();
    Stream<Step> sizes =
        visit.start().screen().touch()
            ? Stream.of(Step.of(Verb.ROTATE), Step.of(Verb.ROTATE))
            : Stream.of(
                Step.of(Verb.RESIZE, "1920x1080"),
                Step.of(Verb.RESIZE, "320x568"),
                Step.of(Verb.ZOOM, 200),
                Step.of(Verb.ZOOM, 100));
    Stream.concat(sizes, Stream.of(Step.of(Verb.SCROLL_TO, 100), Step.of(Verb.SCROLL_TO, 0)))
        .forEach(visit::take);
  }
}
