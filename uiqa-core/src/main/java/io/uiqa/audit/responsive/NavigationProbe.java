package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.ContentCutOff;
import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.Menu;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.audit.responsive.rule.NavigationTrial;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.StepResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where a layout lacks links of the desktop's navigation, tries to reach them as a user would. */
final class NavigationProbe {
  private static final int MOST_TOGGLES = 4;
  private static final int MOST_TRIALS = 6;

  private final PageExaminer examiner;
  private final ResizedPage page;
  private final Sweep sweep;
  private final LayoutSummary desktop;

  /** The toggles within what a click has revealed, and where the links there lead. */
  private record Submenus(boolean present, List<String> destinations) {}

  NavigationProbe(PageExaminer examiner, Sweep sweep) {
    this.examiner = examiner;
    this.page = examiner.page();
    this.sweep = sweep;
    this.desktop =
        Objects.requireNonNull(
            examiner
                .findings()
                .closed()
                .widths()
                .get(examiner.context().settings().get(ResponsiveSettings.MAX_WIDTH)));
  }

  /** Tries each form that the navigation takes, at the narrowest of its widths. */
  void run(Consumer<String> notChecked) {
    List<Integer> buttons =
        sweep.narrowToggles().stream()
            .filter(Toggle::menuLike)
            .map(Toggle::key)
            .filter(key -> !desktop.shows(key))
            .toList();
    Map<List<?>, List<LayoutSummary>> forms = new LinkedHashMap<>();
    for (LayoutSummary summary :
        examiner.findings().closed().widths().headMap(desktop.screen().width(), true).values()) {
      List<Set<Integer>> missing =
          lackingFrom(summary).stream().map(menu -> menu.missingFrom(summary.offer())).toList();
      if (!missing.isEmpty()
          && summary.faults().stream().noneMatch(fault -> fault.rule().equals(NarrowRange.RULE))) {
        forms
            .computeIfAbsent(
                List.of(missing, buttons.stream().map(summary::shows).toList()),
                form -> new ArrayList<>())
            .add(summary);
      }
    }
    for (List<LayoutSummary> alike : forms.values().stream().limit(MOST_TRIALS).toList()) {
      NavigationTrial trial = tryAt(alike);
      examiner.note(new PageEvidence.Varied(trial, Optional.empty()));
      NavigationUnreachable.doubt(trial).ifPresent(notChecked);
    }
    if (forms.size() > MOST_TRIALS) {
      notChecked.accept(
          "The navigation takes more than %d forms, and the wider ones were not tried"
              .formatted(MOST_TRIALS));
    }
  }

  private List<Menu> lackingFrom(LayoutSummary summary) {
    return sweep.menus().stream()
        .filter(menu -> !menu.missingFrom(summary.offer()).isEmpty())
        .toList();
  }

  private NavigationTrial tryAt(List<LayoutSummary> alike) {
    LayoutSummary first = alike.get(0);
    // A finger, because a menu that opens on hover does open under one.
    Screen screen =
        new Screen(first.screen().width(), first.screen().height(), 1, sweep.fitsPhones());
    Layout closed = page.show(screen);
    List<Toggle> toggles =
        Toggle.on(page).stream()
            .filter(toggle -> !desktop.shows(toggle.key()) || toggle.menuLike())
            .sorted(
                Comparator.comparing((Toggle toggle) -> desktop.shows(toggle.key()))
                    .thenComparing(toggle -> !toggle.menuLike())
                    .thenComparing(Toggle::top))
            .limit(MOST_TOGGLES)
            .toList();
    Stream<Integer> onDesktop =
        closed.boxes().stream()
            .filter(box -> box.is(Trait.CONTROL))
            .map(Box::key)
            .filter(desktop::shows);
    NavigationTrial trial =
        new NavigationTrial(
            alike.stream().map(summary -> summary.screen().width()).toList(),
            lackingFrom(first),
            closed,
            first.faults().stream()
                .filter(fault -> fault.rule().equals(ContentCutOff.RULE) && !fault.slight())
                .map(LayoutFault::subject)
                .toList(),
            Stream.concat(onDesktop, toggles.stream().map(Toggle::key)).toList(),
            List.of());
    for (Toggle toggle : toggles) {
      if (NavigationUnreachable.isOpen(trial)) {
        trial = trial.after(click(toggle, screen));
      }
    }
    return trial;
  }

  private NavigationTrial.Click click(Toggle toggle, Screen screen) {
    Layout before = page.show(screen);
    StepResult result = page.click(toggle.key());
    return new NavigationTrial.Click(
        toggle.label(),
        toggle.menuLike() && !desktop.shows(toggle.key()),
        result,
        result == StepResult.DONE
            ? Optional.of(effectOf(Opening.after(toggle, before, page)))
            : Optional.empty());
  }

  private NavigationTrial.Effect effectOf(Opening opening) {
    Submenus inner = page.call("submenusWithin", Submenus.class, opening.revealed().keys());
    boolean closed = opening.reveals() && opening.close(page);
    if (!closed) {
      page.spoil();
    }
    return new NavigationTrial.Effect(
        opening.layout(),
        opening.reveals(),
        opening.reveals() && !closed,
        inner.present,
        inner.destinations);
  }
}
