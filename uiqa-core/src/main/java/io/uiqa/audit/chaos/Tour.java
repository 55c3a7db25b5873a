package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Uses each kind of control on a page once, also in the menus and dialogs that the map has there.
 * That judges them, and shows what the scenarios can be made of.
 */
final class Tour {
  private static final int FEWEST_RELABELLED = 3;

  private final Walk walk;
  private final Deque<List<Step>> routes;
  private final Predicate<Control> wanted;
  private final Map<String, Lead> leads = new LinkedHashMap<>();
  private final Set<String> tried = new HashSet<>();
  private final Set<String> sought = new HashSet<>();
  private final List<UsedControl> uses = new ArrayList<>();

  /** A control that has been seen, and the moves that brought it up. */
  private record Lead(Control control, List<Step> route) {}

  /**
   * @param routes the steps to the states of the page
   */
  Tour(Walk walk, List<List<Step>> routes, Predicate<Control> wanted) {
    this.routes = new ArrayDeque<>(routes);
    this.walk = walk;
    this.wanted = wanted;
  }

  List<UsedControl> uses() {
    return List.copyOf(uses);
  }

  /** How many of the controls that it has seen are left unused. */
  long left() {
    return leads.keySet().stream()
        .filter(one -> !tried.contains(one) && !sought.contains(one))
        .count();
  }

  /** Links come last, since loading a page costs as much as ten clicks. */
  void run(int most) {
    walk.restart();
    note(List.of());
    Twins twins = new Twins(walk, uses, 2 * most);
    for (int turn = 0; uses.size() < most && turn < most * 4 && !walk.isOver(); turn++) {
      Optional<Control> next = next();
      if (next.filter(control -> !isLink(control)).isPresent()) {
        use(next.get());
      } else if (!twins.useThoseOnOffer()
          && !seek(control -> !isLink(control))
          && !twins.bringBack()
          && !takeRoute()) {
        if (next.isPresent()) {
          use(next.get());
        } else if (!seek(any -> true)) {
          return;
        }
      }
    }
  }

  /** Goes to a state that no use so far has passed through. Gives false when none is left. */
  private boolean takeRoute() {
    routes.removeIf(
        route -> uses.stream().anyMatch(use -> use.aim().equals(route.get(route.size() - 1))));
    List<Step> route = routes.poll();
    if (route != null) {
      walk.restart();
      route.forEach(walk::make);
      note(route);
    }
    return route != null;
  }

  private static boolean isLink(Control control) {
    return control.kind() == Control.Kind.LINK && !control.disabled();
  }

  /** Whether most controls have stayed and got another label, as in another language. */
  private static boolean translates(Scene scene) {
    List<Boolean> relabelled =
        scene.before().controls().stream()
            .filter(control -> !control.label().isEmpty())
            .flatMap(
                control ->
                    scene.after().control(control.key()).stream()
                        .map(now -> !now.identity().equals(control.identity())))
            .toList();
    int count = Collections.frequency(relabelled, true);
    return !scene.hasLeft() && count >= FEWEST_RELABELLED && 2 * count > relabelled.size();
  }

  private Set<String> note(List<Step> route) {
    Set<String> added = new HashSet<>();
    for (Control control : walk.controls()) {
      if (wanted.test(control)
          && leads.putIfAbsent(control.identity(), new Lead(control, route)) == null) {
        added.add(control.identity());
      }
    }
    return added;
  }

  /** What a menu has just brought up goes first, while it is there. Links may lose the page. */
  private Optional<Control> next() {
    return walk.controls().stream()
        .filter(
            control -> leads.containsKey(control.identity()) && !tried.contains(control.identity()))
        .min(
            Comparator.<Control, Boolean>comparing(Tour::isLink)
                .thenComparing(control -> -routeTo(control).size())
                .thenComparing(control -> !control.disabled())
                .thenComparing(control -> !control.isField())
                .thenComparing(control -> !control.purpose().sendsForm()));
  }

  private List<Step> routeTo(Control control) {
    return Objects.requireNonNull(leads.get(control.identity())).route;
  }

  private void use(Control control) {
    Optional<Step> aim = walk.aimAt(control.key());
    List<Step> moves = aim.map(click -> UsedControl.movesFor(control, click)).orElse(List.of());
    Optional<Scene> last = Optional.empty();
    for (Step move : moves) {
      last = walk.make(move);
    }
    if (last.isEmpty()
        && aim.isPresent()
        && !control.disabled()
        && walk.shown().control(control.key()).isPresent()) {
      // An open menu may have been in the way.
      walk.make(Step.of(Verb.PRESS, Key.ESCAPE.label()));
      last = walk.make(moves.get(moves.size() - 1));
    }
    tried.add(control.identity());
    if (last.filter(Tour::translates).isPresent()) {
      // Every control would seem new in each language, so one language is enough.
      leads.values().stream()
          .map(Lead::control)
          .filter(other -> other.component().equals(control.component()))
          .filter(other -> routeTo(other).equals(routeTo(control)))
          .forEach(other -> tried.add(other.identity()));
      walk.restart();
    } else if (last.isPresent()) {
      Set<String> revealed = walk.isHome() ? note(join(routeTo(control), moves)) : Set.of();
      uses.add(new UsedControl(control, routeTo(control), aim.orElseThrow(), last.get(), revealed));
    }
    // A form's button may wait for valid input.
    if (control.disabled() && control.purpose().sendsForm() && aim.isPresent() && walk.isHome()) {
      Step fill = aim.get().as(Verb.FILL_FORM);
      walk.make(fill).ifPresent(filled -> note(join(routeTo(control), List.of(fill))));
    }
    walk.goHome();
  }

  private static List<Step> join(List<Step> first, List<Step> then) {
    return Stream.concat(first.stream(), then.stream()).toList();
  }

  /** Brings up a control that is no longer on offer. Gives false when none is left. */
  private boolean seek(Predicate<Control> among) {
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
    if (walk.shown().layers().dialog()) {
      walk.make(Step.of(Verb.PRESS, Key.ESCAPE.label()));
    }
    List<Step> route = lead.get().route;
    if (next().filter(among).isEmpty() && !route.isEmpty()) {
      walk.make(route.get(route.size() - 1));
      walk.goHome();
    }
    if (next().filter(among).isEmpty()) {
      walk.restart();
      route.forEach(walk::make);
      sought.add(lead.get().control.identity());
    }
    return true;
  }
}
