package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.model.page.Key;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What an impatient user does to the controls that the tour has found on one page. */
final class Scenarios {
  private static final int MOST_DOUBLE_CLICKS = 10;
  private static final int MOST_OF_A_KIND = 2;
  private static final int EARLY_CLICKS = 5;
  private static final int KEYSTROKES = 10;
  private static final int REPEATS = 6;

  /** Text that finds much, and text that finds nothing. */
  private static final String COMMON = "e";

  private static final String RARE = "zqx";

  private final Walk walk;
  private final List<UsedControl> uses;
  private final Dice dice;
  private final int clicks;

  Scenarios(Walk walk, List<UsedControl> uses, Dice dice, int clicks) {
    this.walk = walk;
    this.uses = uses;
    this.dice = dice;
    this.clicks = clicks;
  }

  void run() {
    clickInARow();
    escapeDialogs();
    repeatCycles();
    raceResponses();
    reloadMidAction();
    clickEarly();
    mashKeys();
    resize();
  }

  private Stream<UsedControl> buttons() {
    return uses.stream()
        .filter(use -> use.control().kind() == Control.Kind.BUTTON && !use.control().disabled());
  }

  void clickInARow() {
    List<UsedControl> active =
        buttons()
            .filter(use -> !use.scene().noise().calls().isEmpty() || use.opensDialog())
            .sorted(Comparator.comparing(use -> !use.writes()))
            .toList();
    active.stream()
        .limit(MOST_DOUBLE_CLICKS)
        .forEach(use -> clickInARow(use, use.aim().as(Verb.DOUBLE_CLICK)));
    Stream.concat(
            active.stream(),
            buttons()
                .filter(use -> !use.scene().before().text().equals(use.scene().after().text())))
        .distinct()
        .limit(MOST_OF_A_KIND)
        .forEach(use -> clickInARow(use, use.aim().as(Verb.HAMMER, clicks)));
  }

  private void clickInARow(UsedControl use, Step row) {
    // The tour's own write may have used something up, as an order does the cart.
    if (use.writes() ? use.reachAfresh(walk) : use.reach(walk)) {
      use.preparation().forEach(walk::make);
      walk.make(row);
      if (walk.shown().layers().dialog() && use.opensDialog()) {
        walk.make(undoing(use));
      }
    }
  }

  /** The move that is likely to take back what a control has done. */
  private Step undoing(UsedControl use) {
    if (use.scene().hasLeft()) {
      return Step.of(Verb.BACK);
    }
    return uses.stream()
        .filter(
            other -> use.revealed().contains(other.control().identity()) && other.closesDialog())
        .filter(other -> other.scene().noise().calls().isEmpty())
        .map(UsedControl::aim)
        .findFirst()
        .orElse(use.opensDialog() ? Step.of(Verb.PRESS, Key.ESCAPE.label()) : use.aim());
  }

  private void escapeDialogs() {
    buttons()
        .filter(UsedControl::opensDialog)
        .limit(MOST_DOUBLE_CLICKS)
        .filter(use -> use.reach(walk))
        .forEach(use -> walk.make(List.of(use.aim(), Step.of(Verb.PRESS, Key.ESCAPE.label()))));
  }

  private void repeatCycles() {
    uses.stream()
        .filter(
            use ->
                use.moves().size() == 1
                    && !use.control().isField()
                    && !use.writes()
                    && !use.scene().newDocument())
        .filter(
            use ->
                use.opensDialog()
                    || use.scene().before().elements() != use.scene().after().elements()
                    || use.scene().hasLeft())
        .sorted(Comparator.comparing(use -> !use.opensDialog()))
        .limit(MOST_OF_A_KIND)
        .filter(use -> walk.mayMake(Verb.REPEAT) && use.reach(walk))
        .forEach(use -> walk.make(List.of(use.aim(), undoing(use), Step.of(Verb.REPEAT, REPEATS))));
  }

  /** Two requests of one kind: from two values in a field, or from two controls. */
  private void raceResponses() {
    Map<String, List<UsedControl>> byRequest = new LinkedHashMap<>();
    for (UsedControl use : uses) {
      use.dataRequests().stream()
          .filter(call -> !Rules.records(call.request()))
          .limit(1)
          .forEach(
              call -> byRequest.computeIfAbsent(call.name(), any -> new ArrayList<>()).add(use));
    }
    byRequest.values().stream().limit(MOST_DOUBLE_CLICKS).forEach(this::race);
  }

  private void race(List<UsedControl> senders) {
    UsedControl first = senders.get(0);
    if (!first.reach(walk)) {
      return;
    }
    Optional<Step> field =
        first.control().kind() == Control.Kind.TEXT
            ? Optional.of(first.aim())
            : first.control().fields().stream().findFirst().flatMap(walk::aimAt);
    if (field.isEmpty()) {
      race(first.moves(), rival(first, senders));
      return;
    }
    List<Step> sending = first.control().isField() ? List.of() : List.of(first.aim());
    // Some fields ask only from the third letter on.
    Stream<String> word =
        first.scene().before().words().stream()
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
      return senders.get(1).moves();
    }
    return walk.controls().stream()
        .filter(
            control -> control.identity().equals(first.control().identity()) && !control.isField())
        .skip(1)
        .findFirst()
        .flatMap(control -> walk.aimAt(control.key()))
        .map(List::of)
        .orElse(first.moves());
  }

  private void race(List<Step> older, List<Step> newer) {
    if (walk.make(Step.of(Verb.HOLD)).isPresent()) {
      older.forEach(walk::make);
      newer.forEach(walk::make);
      walk.make(Step.of(Verb.RELEASE_REVERSED));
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
        .filter(use -> walk.mayMake(Verb.HOLD) && use.reach(walk))
        .forEach(
            use -> {
              use.preparation().forEach(walk::make);
              Stream.of(Step.of(Verb.HOLD), use.aim(), Step.of(Verb.RELOAD), Step.of(Verb.RELEASE))
                  .forEach(walk::make);
            });
  }

  /** Uses what the page shows before its data has come. */
  private void clickEarly() {
    boolean loadsData =
        walk.loading().stream()
            .flatMap(scene -> scene.noise().calls().stream())
            .anyMatch(call -> call.request().kind() == Request.Kind.DATA);
    if (!loadsData) {
      return;
    }
    walk.goHome();
    if (walk.make(List.of(Step.of(Verb.HOLD), Step.of(Verb.RELOAD)))) {
      walk.controls().stream()
          .filter(control -> control.kind() != Control.Kind.LINK)
          .sorted(
              Comparator.comparing(Control::framing).thenComparing(dice.order(Control::identity)))
          .limit(EARLY_CLICKS)
          .forEach(
              control ->
                  walk.aimAt(control.key())
                      .map(click -> control.isField() ? click.as(Verb.FILL) : click)
                      .ifPresent(walk::make));
    }
    walk.make(Step.of(Verb.RELEASE));
  }

  private void mashKeys() {
    walk.goHome();
    for (int stroke = 0; stroke < 2 * KEYSTROKES && walk.isHome(); stroke++) {
      walk.make(
          Step.of(Verb.PRESS, (stroke < KEYSTROKES ? Key.TAB : dice.among(Monkey.KEYS)).label()));
    }
  }

  private void resize() {
    walk.goHome();
    Stream<Step> sizes =
        walk.course().screen().touch()
            ? Stream.of(Step.of(Verb.ROTATE), Step.of(Verb.ROTATE))
            : Stream.of(
                Step.of(Verb.RESIZE, "1920x1080"),
                Step.of(Verb.RESIZE, "320x568"),
                Step.of(Verb.ZOOM, 200),
                Step.of(Verb.ZOOM, 100));
    Stream.concat(sizes, Stream.of(Step.of(Verb.SCROLL_TO, 100), Step.of(Verb.SCROLL_TO, 0)))
        .forEach(walk::make);
  }
}
