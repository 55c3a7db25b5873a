package io.uiqa.discovery;

import io.uiqa.browser.Attempt;
import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.browser.TabPool;
import io.uiqa.discovery.Survey.Control;
import io.uiqa.discovery.Survey.Link;
import io.uiqa.finding.NotChecked;
import io.uiqa.safety.Safety;
import io.uiqa.settings.BaseUrl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds the routes that no link names, by clicking controls while writes are refused. */
final class ControlRoutes {
  private static final int MOST_CLICKS_A_PAGE = 30;

  /** Outside menus, more controls of one kind are the rows of a list. */
  private static final int MOST_OF_A_KIND = 4;

  private record Layout(String template, Set<Integer> structure) {}

  private record Task(Page page, List<Control> controls, Set<String> known) {}

  /** A control, and the one that has to be clicked first to show it. */
  private record Target(Optional<Control> opener, Control control) {}

  private final BaseUrl base;
  private final Entrance entrance;
  private final TabPool tabs;
  private final Safety safety;
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final Set<String> planned = new HashSet<>();
  private final Set<Layout> layouts = new HashSet<>();
  private final Deque<Task> tasks = new ArrayDeque<>();

  ControlRoutes(BaseUrl base, Entrance entrance, TabPool tabs, Safety safety) {
    this.base = base;
    this.entrance = entrance;
    this.tabs = tabs;
    this.safety = safety;
  }

  /** Plans clicks on those controls of a page that no earlier page had. */
  void plan(Lead lead, Survey survey) {
    // Another record of a template has the same controls, with its own data in their labels.
    if (!layouts.add(
        new Layout(
            lead.families().stream().findFirst().orElse(lead.template()), survey.structure()))) {
      return;
    }
    List<Control> fresh = fresh(survey, planned);
    if (!fresh.isEmpty()) {
      Set<String> known = new HashSet<>(planned);
      survey.controls().forEach(control -> known.add(control.identity()));
      tasks.add(new Task(lead.address().page(false), fresh, known));
    }
  }

  private static List<Control> fresh(Survey survey, Set<String> known) {
    Map<String, Integer> kinds = new HashMap<>();
    List<Control> fresh = new ArrayList<>();
    for (Control control : survey.controls()) {
      boolean wanted =
          control.navigation() || kinds.merge(control.kind(), 1, Integer::sum) <= MOST_OF_A_KIND;
      if (wanted && fresh.size() < MOST_CLICKS_A_PAGE && known.add(control.identity())) {
        fresh.add(control);
      }
    }
    return fresh;
  }

  boolean hasPlans() {
    return !tasks.isEmpty();
  }

  /** The pages that hung or died under the clicks. */
  List<NotChecked> notChecked() {
    return List.copyOf(notChecked);
  }

  /** Carries out the plans for some pages, and hands on each link with the page that it is from. */
  void explore(int mostPages, BiConsumer<Link, String> found) {
    List<Task> wave = new ArrayList<>();
    while (wave.size() < mostPages && hasPlans()) {
      wave.add(tasks.remove());
    }
    List<Attempt<List<Link>>> attempts = tabs.map(wave, this::explore);
    for (int i = 0; i < wave.size(); i++) {
      String source = wave.get(i).page.path();
      if (attempts.get(i) instanceof Attempt.Done<List<Link>> done) {
        done.result().forEach(link -> found.accept(link, source));
      } else if (attempts.get(i) instanceof Attempt.Failed<List<Link>> failed) {
        notChecked.add(
            new NotChecked(
                "Routes that only a click on " + source + " leads to", failed.trouble().reason()));
      }
    }
  }

  private List<Link> explore(Tab tab, Task task) {
    List<Link> links = new ArrayList<>();
    Set<String> known = new HashSet<>(task.known);
    Deque<Target> targets = new ArrayDeque<>();
    task.controls.forEach(control -> targets.add(new Target(Optional.empty(), control)));
    boolean onPage = false;
    for (int clicks = 0; clicks < 2 * MOST_CLICKS_A_PAGE && !targets.isEmpty(); clicks++) {
      Target target = targets.remove();
      try {
        Tab.Click click = onPage ? clickInPlace(tab, target.control) : Tab.Click.OUT_OF_REACH;
        if (click == Tab.Click.OUT_OF_REACH) {
          click = clickAfresh(tab, task.page, target);
        }
        onPage = click != Tab.Click.LEFT_THE_PAGE;
        if (!onPage) {
          tab.url()
              .ifPresent(
                  url ->
                      links.add(
                          new Link(
                              (url.hasRoute() ? url : url.withoutFragment()).toString(),
                              "",
                              target.control.navigation(),
                              false)));
        } else if (click == Tab.Click.DONE) {
          Survey after = Survey.of(tab, safety);
          links.addAll(after.links());
          // Only a menu is gone into: the buttons of a dialog confirm things.
          fresh(after, known).stream()
              .filter(item -> item.navigation() && target.opener.isEmpty())
              .forEach(item -> targets.add(new Target(Optional.of(target.control), item)));
        }
      } catch (PageTrouble trouble) {
        if (trouble.endsTheTab() || trouble.kind() == PageTrouble.Kind.TIMED_OUT) {
          throw trouble;
        }
        onPage = false;
      }
    }
    return links;
  }

  /** Closing what an earlier click has opened costs far less than loading the page again. */
  private Tab.Click clickInPlace(Tab tab, Control control) {
    Tab.Click click =
        isStillThere(tab, control) ? tab.click(control.key()) : Tab.Click.OUT_OF_REACH;
    if (click != Tab.Click.OUT_OF_REACH) {
      return click;
    }
    tab.pressEscape();
    return isStillThere(tab, control) ? tab.click(control.key()) : click;
  }

  /** A key is a place in the tree, which an earlier click may have given to another control. */
  private boolean isStillThere(Tab tab, Control control) {
    return Survey.of(tab, safety).controls().contains(control);
  }

  private Tab.Click clickAfresh(Tab tab, Page page, Target target) {
    Arrival arrival = entrance.open(tab, Address.asWritten(base, page.url()), Screen.DESKTOP);
    if (arrival instanceof Arrival.Failed || arrival.asksToSignIn()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, "The page no longer shows");
    }
    tab.refuseWrites();
    Tab.Click opened = target.opener.map(opener -> tab.click(opener.key())).orElse(Tab.Click.DONE);
    return opened == Tab.Click.DONE ? tab.click(target.control.key()) : opened;
  }
}
