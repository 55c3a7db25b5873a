package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.config.Log;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Uses each kind of control on a page once, also in the menus and dialogs that the map has there.
 * That judges them, and shows what the scenarios can be made of.
 */
final class ControlTour {
  private static final int FEWEST_RELABELLED = 3;

  private final ChaosContext chaos;
  private final RoughVisit visit;
  private final Deque<List<Step>> routes;
  private final Predicate<ShownControl> wanted;
  private final Set<String> opened;
  private final int most;
  private final Map<String, Lead> leads = new LinkedHashMap<>();
  private final Set<String> tried = new HashSet<>();
  private final Set<String> sought = new HashSet<>();
  private final List<UsedControl> uses = new CopyOnWriteArrayList<>();
  private @Nullable AlikeButtons alike;
  private int turns;

  /** A control that has been seen, and the steps that brought it up. */
  private record Lead(ShownControl control, List<Step> route) {}

  /**
   * @param routes the steps to the states of the page
   * @param pages those that the audit opens anyway
   * @param most how many controls it uses
   */
  ControlTour(
      ChaosContext chaos,
      RoughVisit visit,
      List<List<Step>> routes,
      Predicate<ShownControl> wanted,
      List<Page> pages,
      int most) {
    this.chaos = chaos;
    this.visit = visit;
    this.routes = new ArrayDeque<>(routes);
    this.wanted = wanted;
    this.opened = pages.stream().map(page -> page.url().toString()).collect(Collectors.toSet());
    this.most = most;
  }

  /** It grows as the tour goes on. */
  List<UsedControl> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** Lists the controls that it has had no turn for, unless it was meant to be a brief tour. */
  private void listUnused() {
    long left =
        leads.keySet().stream()
            .filter(one -> !tried.contains(one) && !sought.contains(one))
            .count();
    if (left > 0 && most == chaos.get(ChaosSettings.MAX_CONTROLS)) {
      chaos.cutShort(
          "The scenarios for %s on %s"
              .formatted(Log.count(left, "control"), visit.start().page().path()),
          "Past chaos.maxControls (" + most + ")");
    }
  }

  /**
   * Uses the next control, and gives whether more may be left. Links come last, since loading a
   * page costs as much as ten clicks.
   */
  boolean advance() {
    if (alike == null) {
      note(List.of());
      alike = new AlikeButtons(visit, uses, 2 * most);
    }
    if (uses.size() >= most || turns++ >= most * 4) {
      listUnused();
      return false;
    }
    Optional<ShownControl> next = next();
    if (next.filter(control -> !isLink(control)).isPresent()) {
      use(next.get());
    } else if (!alike.useThoseOnOffer()
        && !seek(control -> !isLink(control))
        && !alike.bringBack()
        && !takeRoute()) {
      next.ifPresent(this::use);
      return next.isPresent() || seek(any -> true);
    }
    return true;
  }

  /** Goes to a state that no use so far has passed through. Gives false when none is left. */
  private boolean takeRoute() {
    routes.removeIf(
        route -> uses.stream().anyMatch(use -> use.aim().equals(route.get(route.size() - 1))));
    List<Step> route = routes.poll();
    if (route != null) {
      visit.restart();
      route.forEach(visit::take);
      note(route);
    }
    return route != null;
  }

  private static boolean isLink(ShownControl control) {
    return control.kind() == ShownControl.Kind.LINK && !control.disabled();
  }

  /** Whether most controls have stayed and got another label, as in another language. */
  private static boolean translates(StepEvidence seen) {
    List<Boolean> relabelled =
        seen.before().controls().stream()
            .filter(control -> !control.label().isEmpty())
            .flatMap(
                control ->
                    seen.after().control(control.key()).stream()
                        .map(now -> !now.identity().equals(control.identity())))
            .toList();
    int count = Collections.frequency(relabelled, true);
    return !seen.hasLeft() && count >= FEWEST_RELABELLED && 2 * count > relabelled.size();
  }

  private Set<String> note(List<Step> route) {
    Set<String> added = new HashSet<>();
    for (ShownControl control : visit.controls()) {
      if (wanted.test(control)
          && leads.putIfAbsent(control.identity(), new Lead(control, route)) == null) {
        added.add(control.identity());
      }
    }
    passOverPlainLinks(added);
    return added;
  }

  /** A link that no script answers to only loads its page, which has a tour of its own. */
  private void passOverPlainLinks(Set<String> added) {
    List<ShownControl> links =
        visit.controls().stream()
            .filter(
                control ->
                    isLink(control)
                        && opened.contains(control.destination())
                        && added.contains(control.identity()))
            .toList();
    List<Integer> plain = links.isEmpty() ? List.of() : visit.plainLinks();
    for (ShownControl link : links) {
      if (plain.contains(link.key())) {
        tried.add(link.identity());
        chaos.leaveOut(
            "The plain links on " + visit.start().page().path(),
            "No script answers to them, and their pages were opened directly");
      }
    }
  }

  /** What a menu has just brought up goes first, while it is there. Links may lose the page. */
  private Optional<ShownControl> next() {
    return visit.controls().stream()
        .filter(
            control -> leads.containsKey(control.identity()) && !tried.contains(control.identity()))
        .min(
            Comparator.<ShownControl, Boolean>comparing(ControlTour::isLink)
                .thenComparing(control -> -routeTo(control).size())
                .thenComparing(control -> !control.disabled())
                .thenComparing(control -> !control.isField())
                .thenComparing(control -> !control.purpose().sendsForm()));
  }

  private List<Step> routeTo(ShownControl control) {
    return Objects.requireNonNull(leads.get(control.identity())).route;
  }

  private void use(ShownControl control) {
    Optional<Step> aim = visit.aimAt(control.key());
    List<Step> steps = aim.map(click -> UsedControl.stepsFor(control, click)).orElse(List.of());
    Optional<StepEvidence> last = Optional.empty();
    for (Step step : steps) {
      last = visit.take(step);
    }
    if (last.isEmpty()
        && aim.isPresent()
        && !control.disabled()
        && visit.shown().control(control.key()).isPresent()) {
      // An open menu may have been in the way.
      visit.take(Step.of(Verb.PRESS, Key.ESCAPE.label()));
      last = visit.take(steps.get(steps.size() - 1));
    }
    tried.add(control.identity());
    if (last.filter(ControlTour::translates).isPresent()) {
      // Every control would seem new in each language, so one language is enough.
      leads.values().stream()
          .map(Lead::control)
          .filter(other -> other.component().equals(control.component()))
          .filter(other -> routeTo(other).equals(routeTo(control)))
          .forEach(other -> tried.add(other.identity()));
      visit.restart();
    } else if (last.isPresent()) {
      Set<String> revealed = visit.isHome() ? note(join(routeTo(control), steps)) : Set.of();
      uses.add(new UsedControl(control, routeTo(control), aim.orElseThrow(), last.get(), revealed));
    }
    // A form's button may wait for valid input.
    if (control.disabled() && control.purpose().sendsForm() && aim.isPresent() && visit.isHome()) {
      Step fill = aim.get().as(Verb.FILL_FORM);
      visit.take(fill).ifPresent(filled -> note(join(routeTo(control), List.of(fill))));
    }
    visit.goHome();
  }

  private static List<Step> join(List<Step> first, List<Step> then) {
    return Stream.concat(first.stream(), then.stream()).toList();
  }

  /** Brings up a control that is no longer on offer. Gives false when none is left. */
  private boolean seek(Predicate<ShownControl> among) {
    Optional<Lead> lead =
        leads.values().stream()
            .filter(one -> among.test(one.control))
            .filter(
                one ->
                    !tried.contains(one.control.identity())
                        && !sought.contains(one.control.identity()))
            .max(Comparator.comparing(one -> one.route.size()));
    if (lead.isEmpty()) {
      return false;
    }
    if (visit.shown().layers().dialog()) {
      visit.take(Step.of(Verb.PRESS, Key.ESCAPE.label()));
    }
    List<Step> route = lead.get().route;
    if (next().filter(among).isEmpty() && !route.isEmpty()) {
      visit.take(route.get(route.size() - 1));
      visit.goHome();
    }
    if (next().filter(among).isEmpty()) {
      visit.restart();
      route.forEach(visit::take);
      sought.add(lead.get().control.identity());
    }
    return true;
  }
}
