package io.uiqa.audit.responsive;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.HorizontalOverflow;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.audit.responsive.rule.VisualChange;
import io.uiqa.config.Log;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.State;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The whole audit of one page as tasks: first the sweep, then the navigation, the variations and
 * the opened states.
 */
final class PageSurvey {
  private static final String OPENED = "opened states";

  private final AuditContext context;
  private final ScreenPlan screens;
  private final PictureQuota quota;
  private final PageAgenda agenda;
  private final PageExaminer examiner;
  private final Photographer photographer;
  private final Sweep sweep;
  private final List<State> clicked;
  private final OpenedStates states;
  private final List<PageAgenda.Task> later = new ArrayList<>();
  private final List<Sighting> visualChanges = new ArrayList<>();
  private final Set<String> notChecked = new LinkedHashSet<>();
  private List<Step> required = List.of();
  private boolean complete = true;

  /** What the surveys of all pages share. */
  record Shared(
      AuditContext context, ScreenPlan screens, List<ResponsiveRule> rules, PictureQuota quota) {}

  PageSurvey(Shared shared, PageAgenda agenda) {
    this.context = shared.context;
    this.screens = shared.screens;
    this.quota = shared.quota;
    this.agenda = agenda;
    this.examiner = PageExaminer.of(context, shared.rules, agenda.page());
    this.photographer = new Photographer(examiner, quota);
    this.sweep = new Sweep(examiner, screens);
    this.clicked =
        context.map().openedOn(agenda.page()).stream()
            .filter(state -> state.lastStep().verb() == Verb.CLICK)
            .toList();
    this.states = new OpenedStates(examiner, photographer, sweep, clicked);
  }

  /**
   * Sweeps the page, and gives the remaining tasks.
   *
   * @param expected clicks without which the survey is not complete
   */
  List<PageAgenda.Task> sweep(Session session, List<Step> expected) {
    required = expected;
    Display desktop = Display.ofDesktop(ScreenPlan.window(screens.desktop()), 100);
    Layout first = examiner.page().in(session).load(desktop.screen());
    session.requireSelectors("ignores", context.gate().ignoredSelectors());
    session.requireSelectors(
        ResponsiveSettings.SCREENSHOT_MASKS.name(),
        context.settings().get(ResponsiveSettings.SCREENSHOT_MASKS));
    noteGaps(first, session);
    Variations variations = new Variations(examiner, photographer);
    IntConsumer lengthen = width -> vary(LongText.RULE, () -> variations.lengthenTexts(width));
    vary(HorizontalOverflow.RULE, () -> variations.addScrollbar(desktop));
    sweep.coverWide(first, lengthen);
    if (!sweep.fitsPhones() && screens.smallestDevice().isPresent()) {
      variations.showViewportTag(screens.smallestDevice().get());
      notChecked.add("Without a usable viewport tag it was not judged on phones and tablets");
    }
    sweep.coverNarrow(lengthen);
    finishSweep();
    planTheRest(List.of(sweep.narrow(), desktop));
    keep();
    return later;
  }

  /**
   * In passing, a variation costs next to nothing. Within a time budget, the sweeps of the other
   * pages go first.
   */
  private void vary(RuleDescription rule, Runnable variation) {
    if (examiner.findings().isOn(rule) && agenda.isHurried()) {
      later.add(task("variations", variation));
    } else if (examiner.findings().isOn(rule)) {
      variation.run();
    }
  }

  private void noteGaps(Layout layout, Session session) {
    if (layout.skipped() > 0) {
      notChecked.add(
          "%d members of very long lists were not measured. The first, the last, the longest and each kind stand for them"
              .formatted(layout.skipped()));
    }
    if (layout.boxes().stream()
        .anyMatch(box -> box.is(Trait.FRAME) && box.isShown() && box.children().isEmpty())) {
      notChecked.add("What its frames of other origins show cannot be measured");
    }
    session
        .unanswered()
        .forEach(request -> notChecked.add("It was judged without an answer to " + request));
    if (clicked.size() < context.map().openedOn(agenda.page()).size()) {
      notChecked.add("What only hovering, typing, scrolling or a key brings up was not measured");
    }
  }

  private void finishSweep() {
    int unconfirmed = DoubleCheck.run(examiner, photographer);
    photographer.shootAll(examiner.findings().closed().traces());
    complete = unconfirmed == 0 && sweep.isExact();
    if (unconfirmed > 0) {
      notChecked.add(
          "%s showed only in the resized page, and could not be confirmed by a new load"
              .formatted(Log.count(unconfirmed, "possible fault")));
    }
    if (!sweep.isExact()) {
      notChecked.add(
          "Some ranges of widths may reach further than reported: responsive.maxRefinements was"
              + " used up");
    }
  }

  /**
   * @param displays the narrowest and the widest on which things are opened
   */
  private void planTheRest(List<Display> displays) {
    if (examiner.findings().isOn(NavigationUnreachable.RULE) && !sweep.menus().isEmpty()) {
      later.add(
          0,
          task(
              "navigation",
              () -> {
                new NavigationProbe(examiner, sweep).run(notChecked::add);
                photographer.shootAll(examiner.findings().navigation().traces());
              }));
    }
    for (Display display : clicked.isEmpty() ? List.<Display>of() : displays) {
      later.add(
          new PageAgenda.Task(
              OPENED,
              session -> {
                examiner.page().in(session);
                return states.openersOn(display).stream()
                    .map(step -> task(OPENED, () -> states.judge(display, List.of(step))))
                    .toList();
              }));
    }
    clicked.forEach(
        state ->
            later.add(
                task(
                    OPENED,
                    () -> states.judge(displays.get(state.screen().touch() ? 0 : 1), state))));
    // A page that shows what the explorer has entered looks different in each run.
    StoredScreenshots.of(context.settings(), context.baseDirectory())
        .filter(
            stored ->
                examiner.findings().isOn(VisualChange.RULE) && context.map().created().isEmpty())
        .ifPresent(
            stored ->
                later.add(
                    task(
                        "stored screenshots",
                        () -> visualChanges.addAll(stored.compare(examiner, notChecked::add)))));
  }

  private PageAgenda.Task task(String what, Runnable work) {
    return new PageAgenda.Task(
        what,
        session -> {
          examiner.page().in(session);
          work.run();
          keep();
          return List.of();
        });
  }

  private void keep() {
    List<Sighting> sightings =
        Stream.concat(photographer.sightings().stream(), visualChanges.stream()).toList();
    List<String> gaps = new ArrayList<>(notChecked);
    List<Step> missed = required.stream().filter(click -> !states.hasTried(click)).toList();
    missed.forEach(click -> gaps.add("The state after %s was not reached".formatted(click)));
    if (states.unopened() > 0) {
      gaps.add(
          Log.count(states.unopened(), "control") + " past responsive.maxOpened stayed closed");
    }
    boolean allOpened =
        states.unopened() == 0 || context.settings().get(ResponsiveSettings.MAX_OPENED) == 0;
    quota.count(agenda.page(), sightings);
    agenda.keep(new PageAgenda.Result(sightings, gaps, complete && allOpened && missed.isEmpty()));
  }

  /**
   * Takes an occurrence's own steps, and judges that one layout.
   *
   * @return whether it shows the finding. If not, nothing is kept
   */
  boolean retrace(Session session, List<Step> steps, String id) {
    List<Display> displays =
        steps.stream()
            .flatMap(step -> Display.screenOf(step).stream())
            .map(screens::displayLike)
            .toList();
    if (displays.isEmpty()) {
      return false;
    }
    Display last = displays.get(displays.size() - 1);
    Layout loaded = examiner.page().in(session).load(displays.get(0).screen());
    List<Step> clicks = Step.onElements(steps);
    if (clicks.isEmpty()) {
      examiner.noteClosed(loaded, Optional.of(last));
    } else {
      states
          .open(displays.get(0).screen(), clicks)
          .ifPresent(
              opening ->
                  new OpenedSweep(examiner, opening.revealed(), displays.get(0), clicks)
                      .look(last));
    }
    for (TracedFault trace : examiner.findings().traces()) {
      if (!photographer.showsInPixels(trace, examiner.page()::resize)) {
        examiner.refute(trace);
      }
    }
    boolean shows =
        photographer.sightings().stream().anyMatch(sighting -> sighting.ids().contains(id));
    if (shows) {
      photographer.shootOpened(examiner.findings().traces());
      keep();
    }
    return shows;
  }
}
