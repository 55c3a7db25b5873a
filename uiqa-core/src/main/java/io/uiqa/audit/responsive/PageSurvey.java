package io.uiqa.audit.responsive;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.FocusOrder;
import io.uiqa.audit.responsive.rule.LongText;
import io.uiqa.audit.responsive.rule.NavigationUnreachable;
import io.uiqa.audit.responsive.rule.ViewportMeta;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.finding.Sighting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The whole audit of one page, in the order that needs the fewest loads. */
final class PageSurvey {
  private final AuditContext context;
  private final Coverage coverage;

  private final int index;
  private final Stage stage;
  private final Judge judge;
  private final Photographer photographer;
  private final Sweep sweep;
  private final Variations variations;
  private final List<Trace> traces = new ArrayList<>();
  private final Set<String> notChecked = new LinkedHashSet<>();
  private boolean complete = true;

  /** What was found on a page, and why parts of it were left out. */
  record Result(
      List<Sighting> sightings,
      List<String> notChecked,
      boolean complete,
      int loads,
      int layouts) {}

  PageSurvey(AuditContext context, Coverage coverage, SharedWork shared, int index, Tab tab) {
    this.context = context;
    this.coverage = coverage;

    this.index = index;
    stage = new Stage(tab, context.map(), context.map().pages().get(index));
    judge = new Judge(stage, context.settings(), context.gate());
    photographer = new Photographer(stage, judge, shared, index);
    variations = new Variations(stage, judge, photographer, context.settings());
    sweep = new Sweep(stage, judge, coverage, context.settings());
  }

  Result run() {
    Display desktop = Display.ofDesktop(Coverage.window(coverage.desktop()), 100);
    Layout first = stage.load(desktop.screen());
    stage.tab().requireSelectors("ignores", context.gate().ignoredSelectors());
    stage
        .tab()
        .requireSelectors(
            ResponsiveSettings.SCREENSHOT_MASKS.name(),
            context.settings().get(ResponsiveSettings.SCREENSHOT_MASKS));
    noteGaps(first);

    NavigableSet<Integer> starts =
        sweep.readBreakpoints().mainStarts(coverage.min(), coverage.desktop());
    boolean fitsPhones = ViewportMeta.isUsable(first.viewport().tag());
    Predicate<Display> usable = display -> fitsPhones || !display.screen().touch();
    Display narrow =
        coverage
            .smallestDevice()
            .filter(usable)
            .orElse(Display.ofDesktop(Coverage.window(coverage.min()), 100));
    variations.judgeBesideScrollbar(desktop.screen());
    coverBand(coverage.desktop(), Integer.MAX_VALUE, usable);
    if (!fitsPhones && coverage.smallestDevice().isPresent()) {
      variations.judgeViewportTag(coverage.smallestDevice().get());
      notChecked.add("Without a usable viewport tag it was not judged on phones and tablets");
    }

    loadNarrow(narrow, starts);
    List<Toggle> narrowToggles = Toggle.on(stage);

    for (int start : starts.headSet(coverage.desktop())) {
      coverBand(start, Objects.requireNonNull(starts.higher(start)), usable);
      if (start == starts.first()) {
        stage.tryWayBack();
      }
    }
    sweep.judgeNarrowRanges();
    finishSweep();

    if (judge.isOn(NavigationUnreachable.RULE)) {
      NavigationProbe navigation =
          new NavigationProbe(
              stage, photographer, sweep, context.settings().get(ResponsiveSettings.MAX_WIDTH));
      traces.addAll(navigation.run(narrowToggles));
      notChecked.addAll(navigation.undecided());
    }
    openMenus(starts, List.of(narrow, desktop));
    return result();
  }

  private void openMenus(NavigableSet<Integer> starts, List<Display> displays) {
    boolean late = isLate();
    OpenedStates states =
        new OpenedStates(
            stage,
            new StepExecutor(stage.tab(), context.settings(), () -> 0),
            judge,
            photographer,
            sweep,
            starts,
            late ? 0 : context.settings().get(ResponsiveSettings.MAX_OPENED));
    states.judge(context.map().openedOn(stage.page()), displays);
    notChecked.addAll(states.gaps());
    states.entered().forEach(steps -> context.audited().state(stage.page(), steps));
    traces.addAll(states.traces());
    if (!states.unopened().isEmpty()) {
      complete &= context.settings().get(ResponsiveSettings.MAX_OPENED) == 0;
      notChecked.add(
          "%s past %s stayed closed"
              .formatted(
                  Log.count(states.unopened().size(), "control"),
                  late ? "timeBudget" : "responsive.maxOpened"));
    }
  }

  /** Within a time budget, later pages come before the menus of this one. */
  private boolean isLate() {
    double begun = index + (double) context.settings().get(Parameters.THREADS);
    return context.budget().isBehind(Math.min(1, begun / context.map().pages().size()));
  }

  private void noteGaps(Layout layout) {
    if (layout.skipped() > 0) {
      notChecked.add(
          "%d members of very long lists were not measured. The first, the last, the longest and each kind stand for them"
              .formatted(layout.skipped()));
    }
    if (layout.boxes().stream()
        .anyMatch(box -> box.is(Trait.FRAME) && box.isShown() && box.children().isEmpty())) {
      notChecked.add("What its frames of other origins show cannot be measured");
    }
    stage
        .tab()
        .unanswered()
        .forEach(request -> notChecked.add("It was judged without an answer to " + request));
  }

  private void coverBand(int start, int end, Predicate<Display> usable) {
    Layout tightest = sweep.look(start);
    if (judge.isOn(LongText.RULE)) {
      variations.judgeLongerTexts(tightest, Coverage.window(start));
    }
    sweep.cover(start, end, usable);
  }

  /**
   * Loads the page narrow, and learns from the comparison with the shrunken wide page how far
   * resizing can be trusted.
   */
  private void loadNarrow(Display narrow, NavigableSet<Integer> starts) {
    stage.muteResize(true);
    Layout unheard = stage.resize(narrow.screen());
    stage.muteResize(false);
    Layout heard = stage.measure();
    Layout loaded = stage.load(narrow.screen());
    // Some handlers act once, on the first resize, and leave a state that no visitor starts in.
    long differenceHeard = heard.differenceFrom(loaded);
    long differenceUnheard = unheard.differenceFrom(loaded);
    if (differenceUnheard < differenceHeard) {
      stage.muteResize(true);
    }
    if (Math.min(differenceHeard, differenceUnheard) > 0) {
      stage.loadAnewAt(starts);
    } else {
      stage.trustResizing();
    }
    sweep.readBreakpoints();
    Glance glance = judge.glance(loaded);
    sweep.scene().displays().put(narrow, glance);
    if (judge.isOn(FocusOrder.RULE)) {
      List<Flaw> flaws =
          FocusOrder.judge(loaded, List.of(stage.call("focusStops", FocusOrder.Stop[].class)));
      judge.name(flaws);
      flaws.forEach(glance::add);
    }
  }

  private void finishSweep() {
    Confirmation confirmation = new Confirmation(stage, judge, photographer);
    List<Trace> found = confirmation.confirmed(sweep.scene().traces());
    photographer.shootAll(found);
    traces.addAll(found);
    traces.addAll(variations.tracesBeside(found));
    complete &= confirmation.unconfirmed() == 0 && sweep.isExact();
    if (confirmation.unconfirmed() > 0) {
      notChecked.add(
          "%s showed only in the resized page, and could not be confirmed by a new load"
              .formatted(Log.count(confirmation.unconfirmed(), "possible fault")));
    }
    if (!sweep.isExact()) {
      notChecked.add(
          "Some ranges of widths may reach further than reported: responsive.maxRefinements was"
              + " used up");
    }
  }

  private Result result() {
    // The trace with the picture speaks for its cause.
    List<Sighting> sightings =
        traces.stream()
            .sorted(Comparator.comparing(trace -> !photographer.hasShot(trace)))
            .flatMap(trace -> Narration.of(trace, stage.page(), judge, photographer).stream())
            .collect(Collectors.toCollection(ArrayList::new));
    context
        .settings()
        .get(ResponsiveSettings.SCREENSHOT_DIRECTORY)
        .filter(directory -> judge.isOn(StoredScreenshots.RULE))
        // A page that shows what the explorer has entered looks different in each run.
        .filter(directory -> context.map().created().isEmpty())
        .ifPresent(
            directory ->
                sightings.addAll(
                    new StoredScreenshots(
                            context.baseDirectory().resolve(directory), context.settings())
                        .compare(stage, notChecked::add)));
    return new Result(sightings, List.copyOf(notChecked), complete, stage.loads(), stage.layouts());
  }
}
