package io.uiqa.explore;

import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Makes some tries from one state in a tab, and loads the page again only where a try has changed
 * it.
 */
final class ControlTrial {
  private static final Step ESCAPE = Step.of(Verb.PRESS, Key.ESCAPE.label());

  private final State state;
  private final Deque<PlannedUse> left;
  private final List<UseEffect> effects = new ArrayList<>();
  private final List<PlannedUse> missed = new ArrayList<>();
  private Optional<PlannedUse> running = Optional.empty();
  private Optional<PageOutline.Change> shown = Optional.empty();

  ControlTrial(State state, List<PlannedUse> tries) {
    this.state = state;
    this.left = new ArrayDeque<>(tries);
  }

  List<UseEffect> effects() {
    return effects;
  }

  /** Those whose control was not there again, or could not be used. */
  List<PlannedUse> missed() {
    return missed;
  }

  /** The try during which the page hung or died, and so ended the trial. */
  Optional<PlannedUse> culprit() {
    return running;
  }

  List<PlannedUse> left() {
    return List.copyOf(left);
  }

  boolean mayWrite() {
    return !state.page().steps().isEmpty()
        || left.stream().anyMatch(next -> next.mode() == PlannedUse.Mode.SEND);
  }

  /** Run again in a new tab, it goes on where it was. */
  ControlTrial run(Tab tab, UserSessions entrances, Settings settings, BooleanSupplier inTime) {
    BooleanSupplier entry =
        () -> {
          entrances.require(tab, state.page(), state.screen());
          return new StepExecutor(tab, settings, () -> 0).follow(state.steps()).isEmpty();
        };
    // The app may have got a form before its page died.
    running.ifPresent(cut -> (cut.mode() == PlannedUse.Mode.SEND ? missed : left).add(cut));
    shown = Optional.empty();
    try {
      while (!left.isEmpty() && inTime.getAsBoolean()) {
        PlannedUse next = left.remove();
        running = Optional.of(next);
        IntSupplier attempts =
            next.mode() == PlannedUse.Mode.SEND ? entrances::nextAttempt : () -> 0;
        attempt(tab, entry, new StepExecutor(tab, settings, attempts), next)
            .ifPresentOrElse(effects::add, () -> missed.add(next));
        running = Optional.empty();
      }
    } finally {
      tab.network().reset();
    }
    return this;
  }

  private Optional<UseEffect> attempt(
      Tab tab, BooleanSupplier entry, StepExecutor executor, PlannedUse next) {
    try {
      boolean fresh = shown.isEmpty();
      if (fresh) {
        tab.network().reset();
        shown = entry.getAsBoolean() ? Optional.of(PageOutline.Change.of(tab)) : Optional.empty();
      }
      Optional<UseEffect> effect = shown.flatMap(before -> use(tab, executor, next, before));
      if (effect.isEmpty() && !fresh && shown.isEmpty()) {
        // What an earlier try has left may have been in the way.
        return attempt(tab, entry, executor, next);
      }
      return effect;
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
      shown = Optional.empty();
      return Optional.empty();
    }
  }

  private Optional<UseEffect> use(
      Tab tab, StepExecutor executor, PlannedUse next, PageOutline.Change before) {
    Optional<Offer> offer = before.again(next.offer());
    Optional<Control> control = offer.flatMap(one -> one.controlIn(tab));
    if (control.isEmpty()) {
      return Optional.empty();
    }
    int key = offer.get().key();
    int document = tab.document();
    Optional<String> route = routeOf(tab);
    tab.network().reset();
    tab.network().follow(next::treat);
    tab.log().clear();
    List<Step> steps = stepsOf(tab, next, offer.get(), control.get());
    steps.subList(0, steps.size() - 1).forEach(executor::perform);
    List<Step> entries = executor.takeEntries();
    int earlier = tab.network().exchanges().size();
    StepResult result = executor.perform(control.get().step(), key);
    if (!result.isDone() && !control.get().purpose().sendsForm()) {
      shown = shown.filter(any -> result != StepResult.COVERED);
      return Optional.empty();
    }
    Optional<PageOutline.Change> whileTyping = Optional.empty();
    if (control.get().verb() == Verb.FILL && document == tab.document()) {
      whileTyping = Optional.of(PageOutline.Change.of(tab));
      executor.leaveField(key);
    }
    List<Exchange> all = tab.network().exchanges();
    List<Exchange> caused = all.subList(earlier, all.size());
    Optional<UseEffect.Landed> landing =
        document == tab.document() && route.equals(routeOf(tab)) ? Optional.empty() : landing(tab);
    PageOutline.Change after =
        landing.map(at -> at.survey().change()).orElseGet(() -> PageOutline.Change.of(tab));
    String refusal =
        control.get().purpose().sendsForm() && all.isEmpty()
            ? tab.call(Offer.SCRIPT, "refusalOfValues", String.class, key)
            : "";
    UseEffect effect =
        new UseEffect(
            next,
            new Action(state, control.get()),
            steps,
            entries,
            all.subList(0, earlier),
            caused,
            before,
            whileTyping.map(typing -> joined(typing, after)).orElse(after),
            landing,
            Optional.of(tab)
                .filter(
                    any ->
                        (next.mode() == PlannedUse.Mode.SEND || next.offer().own())
                            && landing.isEmpty())
                .map(PageOutline::of),
            refusal,
            tab.log().refusals().stream()
                .anyMatch(
                    withheld ->
                        withheld.request().kind() != Request.Kind.ASSET
                            && tab.safety().isApp(withheld.request().url())));
    shown =
        landing.isEmpty() && leavesNoTrace(effect, all)
            ? undo(tab, executor, effect, after)
            : Optional.empty();
    return Optional.of(effect);
  }

  private static List<Step> stepsOf(Tab tab, PlannedUse next, Offer offer, Control control) {
    Offer.Form form = offer.form();
    if (next.search().isEmpty() || form == null) {
      return control.steps();
    }
    Optional<Step> typing =
        next.search()
            .filter(text -> !text.isEmpty())
            .flatMap(
                text ->
                    tab.name(form.firstText(), List.of())
                        .map(field -> new Step(Verb.TYPE, field.selector(), field.text(), text)));
    return Stream.concat(typing.stream(), Stream.of(control.step())).toList();
  }

  /** Suggestions are there only while the field has the focus. */
  private static PageOutline.Change joined(PageOutline.Change typing, PageOutline.Change after) {
    return new PageOutline.Change(
        typing.offers(),
        Stream.concat(typing.links().stream(), after.links().stream()).toList(),
        typing.showsMore(),
        typing.showsLess(),
        typing.look());
  }

  private static Optional<UseEffect.Landed> landing(Tab tab) {
    return tab.url()
        .map(
            url ->
                new UseEffect.Landed(
                    url.hasRoute() ? url : url.withoutFragment(),
                    tab.status(),
                    tab.showsPostedPage(),
                    PageOutline.of(tab)));
  }

  private static Optional<String> routeOf(Tab tab) {
    return tab.url()
        .map(
            url ->
                url.hasRoute()
                    ? url.path() + StringUtils.substringBefore(url.fragment(), '?')
                    : url.path());
  }

  /** A page keeps the data that it has fetched, and would not ask for it again. */
  private static boolean leavesNoTrace(UseEffect effect, List<Exchange> all) {
    return !effect.keptBack()
        && !effect.action().purpose().sendsForm()
        && effect.tried().mode() == PlannedUse.Mode.LOOK
        && all.stream().noneMatch(exchange -> exchange.request().kind() == Request.Kind.DATA);
  }

  /** Closing what has opened costs far less than a load. Gives the page, if it is as it was. */
  private static Optional<PageOutline.Change> undo(
      Tab tab, StepExecutor executor, UseEffect effect, PageOutline.Change after) {
    Set<String> before = effect.before().identities();
    if (after.identities().equals(before) && !after.showsLess()) {
      return Optional.of(after);
    }
    Step step = effect.steps().get(effect.steps().size() - 1);
    boolean toggles = effect.tried().offer().certainty() > 0 && !after.showsLess();
    for (Step back : toggles ? List.of(step, ESCAPE) : List.of(ESCAPE)) {
      if (executor.perform(back) == StepResult.DONE) {
        PageOutline.Change now = PageOutline.Change.of(tab);
        if (now.look() == effect.before().look() && now.identities().equals(before)) {
          return Optional.of(now);
        }
      }
    }
    return Optional.empty();
  }
}
