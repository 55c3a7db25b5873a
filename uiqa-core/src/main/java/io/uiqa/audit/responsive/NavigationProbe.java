package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.ContentCutOff;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.config.Log;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.Screen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Where a layout lacks links of the desktop's navigation, tries to reach them as a user would. */
final class NavigationProbe {
  private static final int MOST_TOGGLES = 4;
  private static final int MOST_TRIALS = 6;

  private final Stage stage;

  private final Photographer photographer;
  private final Sweep sweep;
  private final Glance desktop;
  private final Scene scene = new Scene(List.of(), true);
  private final Set<String> undecided = new LinkedHashSet<>();

  NavigationProbe(Stage stage, Photographer photographer, Sweep sweep, int desktopWidth) {
    this.stage = stage;

    this.photographer = photographer;
    this.sweep = sweep;
    this.desktop = Objects.requireNonNull(sweep.scene().widths().get(desktopWidth));
  }

  /** Why some navigation could not be judged. */
  Set<String> undecided() {
    return undecided;
  }

  /**
   * @param narrowToggles those of the narrowest layout. Where they come and go, the verdict may
   *     change
   */
  List<Trace> run(List<Toggle> narrowToggles) {
    List<Integer> buttons =
        narrowToggles.stream()
            .filter(Toggle::menuLike)
            .map(Toggle::key)
            .filter(key -> !desktop.shows(key))
            .toList();
    Map<List<?>, List<Flaw>> verdicts = new HashMap<>();
    for (Glance glance : sweep.scene().widths().headMap(desktop.screen().width(), true).values()) {
      List<NavigationUnreachable.Menu> lacking =
          sweep.menus().stream()
              .filter(menu -> !menu.missingFrom(glance.offer()).isEmpty())
              .toList();
      List<?> situation =
          List.of(
              lacking.stream().map(menu -> menu.missingFrom(glance.offer())).toList(),
              buttons.stream().map(glance::shows).toList());
      List<Flaw> flaws = List.of();
      if (!lacking.isEmpty()
          && glance.flaws().stream().noneMatch(flaw -> flaw.rule().equals(NarrowRange.RULE))) {
        if (verdicts.size() >= MOST_TRIALS && !verdicts.containsKey(situation)) {
          undecided.add(
              "The navigation takes more than %d forms, and the wider ones were not tried"
                  .formatted(MOST_TRIALS));
        } else {
          flaws = verdicts.computeIfAbsent(situation, untried -> tryAt(glance, lacking));
        }
      }
      scene.widths().put(glance.screen().width(), glance.withOnly(flaws));
    }
    List<Trace> traces = scene.traces();
    photographer.shootAll(traces);
    return traces;
  }

  private List<Flaw> tryAt(Glance glance, List<NavigationUnreachable.Menu> menus) {
    // A finger, because a menu that opens on hover does open under one.
    Screen screen =
        new Screen(
            glance.screen().width(),
            glance.screen().height(),
            1,
            ViewportMeta.isUsable(stage.show(glance.screen()).viewport().tag()));
    Layout closed = stage.show(screen);
    Map<NavigationUnreachable.Menu, String> lost = new LinkedHashMap<>();
    menus.stream()
        .filter(menu -> !missing(menu, closed).isEmpty() && !isCutOff(menu, closed, glance))
        .forEach(menu -> lost.put(menu, "no control brings them back"));
    List<Toggle> toggles =
        Toggle.on(stage).stream()
            .filter(toggle -> !desktop.shows(toggle.key()) || toggle.menuLike())
            .sorted(
                Comparator.comparing((Toggle toggle) -> desktop.shows(toggle.key()))
                    .thenComparing(toggle -> !toggle.menuLike())
                    .thenComparing(Toggle::top))
            .limit(MOST_TOGGLES)
            .toList();
    Map<NavigationUnreachable.Menu, Flaw> flaws = new LinkedHashMap<>();
    for (Toggle toggle : toggles) {
      if (!lost.isEmpty() && !tryToggle(toggle, screen, lost, flaws)) {
        undecided.add(
            "The control \"%s\" may open the navigation, but could not be used"
                .formatted(toggle.label()));
        return List.of();
      }
    }
    if (!lost.isEmpty() && hasStandIn(closed, toggles)) {
      undecided.add(
          "A list or a link seems to stand in for the navigation at %d px, and was not followed"
              .formatted(screen.width()));
      lost.clear();
    }
    lost.forEach(
        (menu, why) -> {
          int count = missing(menu, closed).size();
          flaws.put(
              menu,
              menu.flaw()
                  .as(
                      NavigationUnreachable.RULE,
                      "%s of {subject} cannot be reached, and %s,"
                          .formatted(
                              Log.count(count, "link"),
                              count == 1 ? why.replace("them", "it") : why))
                  .sized(count));
        });
    return List.copyOf(flaws.values());
  }

  /** Takes the menus that a toggle opens out of {@code lost}. Gives false when it cannot tell. */
  private boolean tryToggle(
      Toggle toggle,
      Screen screen,
      Map<NavigationUnreachable.Menu, String> lost,
      Map<NavigationUnreachable.Menu, Flaw> flaws) {
    Layout before = stage.show(screen);
    stage.tab().refuseWrites();
    Tab.Click click = stage.tab().click(toggle.key());
    boolean meant = toggle.menuLike() && !desktop.shows(toggle.key());
    if (click == Tab.Click.LEFT_THE_PAGE) {
      stage.spoil();
    }
    if (click != Tab.Click.DONE) {
      return click == Tab.Click.OUT_OF_REACH || !meant;
    }
    Opening opening = Opening.after(toggle, before, stage);
    Layout open = opening.layout();
    List<NavigationUnreachable.Menu> opened = new ArrayList<>();
    for (NavigationUnreachable.Menu menu : List.copyOf(lost.keySet())) {
      Set<Integer> still = missing(menu, open);
      if (still.isEmpty() || mayBeInSubmenu(menu, still, opening, meant)) {
        lost.remove(menu);
        opened.add(menu);
      } else if (still.stream()
          .anyMatch(key -> isOffScreen(open, key) && (meant || !isOffScreen(before, key)))) {
        lost.put(menu, "the menu stays off screen when its button is used");
      } else if (meant) {
        lost.put(
            menu,
            opening.revealed().isEmpty()
                ? "the menu button opens nothing"
                : "the menu that opens does not have them");
      }
    }
    if (!opening.revealed().isEmpty() && !opening.close(stage)) {
      opened.stream()
          .findFirst()
          .ifPresent(
              menu ->
                  flaws.put(
                      menu,
                      menu.flaw()
                          .as(
                              NavigationUnreachable.RULE,
                              "The menu of {subject} opens, but neither its button nor anything"
                                  + " else closes it,")));
      stage.spoil();
    } else if (opening.revealed().isEmpty()) {
      stage.spoil();
    }
    return true;
  }

  /**
   * @param meant whether the menu is the narrow layout's own, whose submenus may be built only as
   *     they open
   */
  private boolean mayBeInSubmenu(
      NavigationUnreachable.Menu menu, Set<Integer> missing, Opening opening, boolean meant) {
    if (Toggle.on(stage).stream()
        .noneMatch(inner -> opening.revealed().contains(inner.key()) && inner.certainty() > 0)) {
      return false;
    }
    List<String> waiting =
        List.of(stage.call("destinationsWithin", String[].class, opening.revealed()));
    return meant
        || missing.size() < menu.links().size()
        || missing.stream().map(menu.links()::get).anyMatch(waiting::contains);
  }

  private static Set<Integer> missing(NavigationUnreachable.Menu menu, Layout layout) {
    return menu.missingFrom(NavigationUnreachable.Offer.of(layout));
  }

  private static boolean isOffScreen(Layout layout, int key) {
    return layout
        .box(key)
        .filter(
            box ->
                box.isPainted()
                    && box.rect().measures(2)
                    && !box.rect().intersect(layout.viewport().fixedReach()).measures(2))
        .isPresent();
  }

  /** Whether the links are lost to a clip that is a finding already. */
  private static boolean isCutOff(NavigationUnreachable.Menu menu, Layout layout, Glance glance) {
    List<Box> causes =
        glance.flaws().stream()
            .filter(flaw -> flaw.rule().equals(ContentCutOff.RULE) && !flaw.slight())
            .flatMap(flaw -> layout.box(flaw.subject()).stream())
            .toList();
    return missing(menu, layout).stream()
        .allMatch(
            key ->
                layout
                    .box(key)
                    .filter(
                        link ->
                            causes.stream()
                                .anyMatch(cause -> cause.encloses(link) || link.encloses(cause)))
                    .isPresent());
  }

  /** A drop-down list or a lone link that only the narrow layout has, near the top. */
  private boolean hasStandIn(Layout layout, List<Toggle> tried) {
    return layout.boxes().stream()
        .anyMatch(
            box ->
                box.is(Trait.CONTROL)
                    && box.isShown()
                    && !desktop.shows(box.key())
                    && box.rect().top() < 200
                    && tried.stream().noneMatch(toggle -> toggle.key() == box.key()));
  }
}
