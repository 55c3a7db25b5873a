package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.config.Url;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The scenarios that concern the app as a whole. They start from its first page. */
final class Roaming {
  private static final int LINKS = 4;

  private final Walk walk;
  private final Stage stage;
  private final Dice dice;
  private final List<Page> pages;

  Roaming(Walk walk, Stage stage, Dice dice, List<Page> pages) {
    this.walk = walk;
    this.stage = stage;
    this.dice = dice;
    this.pages = pages.stream().filter(Page::isPlain).toList();
  }

  void run() {
    walk.restart();
    mashLinks();
    jumpAbout();
    goBackAndForth();
    walk.restart();
    if (walk.make(Step.of(Verb.OPEN_TABS, stage.get(ChaosSettings.TABS) - 1)).isPresent()) {
      new Monkey(walk, dice, Set.of()).goOn(LINKS * 2);
    }
  }

  /** Follows one link after another, before the data of any has come. */
  private void mashLinks() {
    walk.make(Step.of(Verb.HOLD));
    for (int links = 0; links < LINKS; links++) {
      aLink().ifPresent(walk::make);
    }
    walk.make(Step.of(Verb.RELEASE_REVERSED));
    aLink().ifPresent(link -> walk.make(link.as(Verb.DOUBLE_CLICK)));
  }

  /** One that leads to another of the pages that are audited. */
  private Optional<Step> aLink() {
    Set<String> places =
        pages.stream().map(page -> View.placeOf(page.url())).collect(Collectors.toSet());
    String here = walk.shown().place();
    return walk.controls().stream()
        .filter(
            control ->
                Url.parse(control.destination())
                    .map(View::placeOf)
                    .filter(place -> places.contains(place) && !place.equals(here))
                    .isPresent())
        .min(dice.order(Control::identity))
        .flatMap(link -> walk.aimAt(link.key()));
  }

  private void jumpAbout() {
    pages.stream()
        .sorted(dice.order(Page::path))
        .limit(LINKS)
        .forEach(page -> walk.make(Step.of(Verb.GO_TO, page.path())));
  }

  private void goBackAndForth() {
    for (int step = 0; step < stage.get(ChaosSettings.HISTORY_STEPS); step++) {
      boolean back = dice.chance(60);
      if (walk.make(Step.of(back ? Verb.BACK : Verb.FORWARD)).isEmpty()) {
        walk.make(Step.of(back ? Verb.FORWARD : Verb.BACK));
      }
    }
  }
}
