package io.uiqa.action;

import io.uiqa.browser.Attempt;
import io.uiqa.browser.Screen;
import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Page;
import io.uiqa.discovery.Site;
import io.uiqa.finding.NotChecked;
import io.uiqa.log.Log;
import io.uiqa.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Finds the operations of a site, each once. It sends no write that a control sets off. What is
 * tried on which page is decided between the parallel steps, so threads change nothing.
 */
public final class ActionSearch {
  /** A control in a dialog that a menu opens is still found. */
  private static final int DEEPEST = 3;

  private final Site site;
  private final TabPool tabs;
  private final Settings settings;
  private final Log log;
  private final int maxControls;
  private final Map<String, Operation> operations = new LinkedHashMap<>();
  private final List<Action> forms = new ArrayList<>();
  private final Set<Page> loaded = new HashSet<>();
  private final Set<String> known = new HashSet<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final Map<Page, Integer> tried = new HashMap<>();
  private RequestNames names;
  private boolean complete = true;

  /**
   * What the search found.
   *
   * @param forms each ends in a click on the button of a form, whether that caused a request or not
   * @param loaded the pages that could be looked at
   */
  public record Result(
      List<Operation> operations,
      List<Action> forms,
      Set<Page> loaded,
      List<NotChecked> notChecked,
      boolean complete) {

    /** Itself, unless there were pages and none of them loaded. */
    public Result orFail() {
      if (loaded.isEmpty() && !notChecked.isEmpty()) {
        throw notChecked.get(0).noPageChecked();
      }
      return this;
    }
  }

  /**
   * @param maxControls the most controls to try on one page
   */
  ActionSearch(Site site, TabPool tabs, Settings settings, Log log, int maxControls) {
    this.site = site;
    this.names = new RequestNames(site.base(), Set.of());
    this.tabs = tabs;
    this.settings = settings;
    this.log = log;
    this.maxControls = maxControls;
  }

  /** The most controls that it has tried on one page. */
  int mostTried() {
    return tried.values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  /**
   * Gives all that it has found so far. A later screen adds only what the earlier ones did not
   * show.
   */
  Result search(Screen screen, boolean first) {
    List<Action> starts =
        site.pages().stream()
            .filter(page -> first || loaded.contains(page))
            .map(page -> new Action(page, screen, List.of()))
            .toList();
    List<Exploration.Opening> openings = gather(starts, Function.identity(), Exploration::load);
    for (int depth = 0; depth < DEEPEST && !openings.isEmpty(); depth++) {
      List<Exploration.Opening> fresh =
          openings.stream()
              .map(this::untried)
              .filter(opening -> !opening.controls().isEmpty())
              .toList();
      log.debug(
          "Trying "
              + Log.count(
                  fresh.stream().mapToLong(opening -> opening.controls().size()).sum(), "control"));
      openings = gather(fresh, Exploration.Opening::action, Exploration::tryAll);
    }
    notChecked.addAll(tabs.takeRefusals());
    return new Result(
        List.copyOf(operations.values()),
        List.copyOf(forms),
        Set.copyOf(loaded),
        List.copyOf(notChecked),
        complete);
  }

  private <T> List<Exploration.Opening> gather(
      List<T> items,
      Function<T, Action> actionOf,
      BiFunction<Exploration, T, Exploration.Outcome> work) {
    List<Attempt<Exploration.Outcome>> attempts =
        tabs.mapInTime(
            items,
            (tab, item) -> {
              try {
                return work.apply(new Exploration(tab, site, settings, names), item);
              } finally {
                tab.network().reset();
              }
            });
    List<Exploration.Opening> openings = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Page page = actionOf.apply(items.get(i)).page();
      if (attempts.get(i) instanceof Attempt.Done<Exploration.Outcome> done) {
        loaded.add(page);
        done.result()
            .operations()
            .forEach(operation -> operations.putIfAbsent(operation.identity(), operation));
        openings.addAll(done.result().openings());
        forms.addAll(done.result().forms());
        notChecked.addAll(done.result().notChecked());
        names = names.with(done.result().slugs());
      } else if (attempts.get(i) instanceof Attempt.Failed<Exploration.Outcome> failed) {
        notChecked.add(new NotChecked(page.path(), failed.trouble().reason()));
        complete = false;
      }
    }
    return openings;
  }

  /** Takes one control of each component in turn, so that a cap drops repetitions first. */
  private Exploration.Opening untried(Exploration.Opening opening) {
    Page page = opening.action().page();
    Set<String> here = new HashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    Map<Control, Integer> turns = new LinkedHashMap<>();
    for (Control control : opening.controls()) {
      if (!known.contains(control.identityOn(page)) && here.add(control.identity())) {
        turns.put(
            control,
            counts.merge(control.component(), 1, Integer::sum) * 2
                - (control.purpose().sendsForm() || control.kind() == Gesture.Kind.SCROLL ? 3 : 0));
      }
    }
    List<Control> chosen =
        turns.keySet().stream()
            .sorted(Comparator.comparing(turns::get))
            .limit(maxControls - tried.getOrDefault(page, 0))
            .toList();
    tried.merge(page, chosen.size(), Integer::sum);
    chosen.forEach(control -> known.add(control.identityOn(page)));
    NotChecked rest =
        new NotChecked(
            page.path(),
            maxControls == 0
                ? "Its controls were not tried, since maxControls is 0"
                : "Controls past the first %d (maxControls) were not tried".formatted(maxControls));
    if (chosen.size() < turns.size() && !notChecked.contains(rest)) {
      notChecked.add(rest);
      complete &= maxControls == 0;
    }
    return new Exploration.Opening(opening.action(), chosen);
  }
}
