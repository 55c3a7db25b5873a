package io.uiqa.experiment;

import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.Mouse;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes steps in one tab. Each returns once the page has settled. */
public final class StepExecutor {

  /** Covers debounced handlers, and dialogs that slide in. */
  static final Duration PAUSE = Duration.ofMillis(1500);

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3})x([1-9]\\d{1,3})( touch)?");

  private final Tab tab;
  private final FormFilling filling;
  private final IntSupplier attempts;

  private List<Step> entries = List.of();
  private boolean following;

  /**
   * @param attempts gives the number that makes each filling's values unique
   */
  public StepExecutor(Tab tab, Settings settings, IntSupplier attempts) {
    this.tab = tab;
    this.filling = new FormFilling(settings);
    this.attempts = attempts;
  }

  /**
   * Takes the steps that lead to a state. A field that is filled on its own gets the same value
   * each time, since its value may choose the way.
   *
   * @return why the state was not reached, if it was not
   */
  public Optional<String> follow(List<Step> steps) {
    return follow(steps, this::perform);
  }

  /** As {@link #follow(List)}, through something that passes each step on to this executor. */
  Optional<String> follow(List<Step> steps, Function<Step, StepResult> performer) {
    following = true;
    try {
      for (Step step : steps) {
        if (tab.clock().isStopped()) {
          tab.clock().advance(PAUSE);
        }
        StepResult result = performer.apply(step);
        if (!result.isDone()) {
          return Optional.of("The way there stops at %s. %s".formatted(step, result.reason()));
        }
      }
      return Optional.empty();
    } finally {
      following = false;
    }
  }

  /** What the last step has entered, each as a step of its own. */
  public List<Step> takeEntries() {
    List<Step> taken = entries;
    entries = List.of();
    return taken;
  }

  public StepResult perform(Step step) {
    return perform(step, tab.locate(step));
  }

  /** As {@link #perform(Step)}, on an element that has been found already. */
  public StepResult perform(Step step, int key) {
    IntSupplier numbers = following && step.verb() == Verb.FILL ? () -> 0 : attempts;
    if (key == 0 && !step.selector().isEmpty()) {
      return StepResult.ABSENT;
    }
    return switch (step.verb()) {
      case WAIT -> StepResult.DONE;
      case PAUSE -> done(() -> tab.clock().advance(Duration.ofMillis(step.number(0, 600_000))));
      case CLICK_BESIDE -> done(tab::clickBeside);
      case LEAVE -> done(() -> leaveField(key));
      case SCROLL_INTO_VIEW -> done(() -> bringOnScreen(key));
      case CLICK -> resultOf(tab.click(key));
      case DOUBLE_CLICK -> resultOf(tab.use(key, Mouse.DOUBLE_CLICK));
      case RIGHT_CLICK -> resultOf(tab.use(key, Mouse.RIGHT_CLICK));
      case HOVER -> resultOf(tab.use(key, Mouse.HOVER));
      case FOCUS -> possible(focus(key));
      case PRESS -> possible((key == 0 || focus(key)) && press(step.value()));
      case FILL_FORM -> done(() -> entries = filling.fillFor(tab, key, numbers.getAsInt()));
      case FILL -> {
        entries = filling.enter(tab, key, numbers.getAsInt()).stream().toList();
        yield taken(!entries.isEmpty());
      }
      case TYPE, SELECT -> taken(filling.type(tab, key, step.value()));
      case SCROLL -> done(() -> scrollToEnd(key));
      case SCROLL_TO -> done(() -> scroll("scrollEverything", step.number(0, 100)));
      case RESIZE -> possible(resize(step.value()));
      case END_SESSION ->
          done(() -> tab.call(PageScript.TARGETS, "forgetEntries", Boolean.class, step.value()));
      case ROTATE -> done(() -> tab.resize(tab.screen().turned()));
      case ZOOM -> done(() -> zoom(step.number(25, 500)));
      case BACK -> possible(tab.back());
      case FORWARD -> possible(tab.forward());
      case RELOAD -> done(tab::reload);
      case OPEN -> goTo(step.label());
      case GO_TO, START_OVER -> goTo(step.value());
      default -> StepResult.IMPOSSIBLE;
    };
  }

  static StepResult resultOf(Tab.Click click) {
    return switch (click) {
      case DONE -> StepResult.DONE;
      case LEFT_THE_PAGE -> StepResult.LEFT_THE_PAGE;
      case REFUSED -> StepResult.FORBIDDEN;
      case OUT_OF_REACH -> StepResult.COVERED;
    };
  }

  private static StepResult done(Runnable work) {
    work.run();
    return StepResult.DONE;
  }

  private static StepResult possible(boolean was) {
    return was ? StepResult.DONE : StepResult.IMPOSSIBLE;
  }

  private static StepResult taken(boolean was) {
    return was ? StepResult.DONE : StepResult.NO_SUCH_VALUE;
  }

  private boolean focus(int key) {
    boolean focused = tab.call(PageScript.TARGETS, "focusOn", Boolean.class, key);
    tab.settle();
    return focused;
  }

  private boolean press(String label) {
    return Key.labelled(label).filter(tab::press).isPresent();
  }

  /** Goes a screen back first, so that reaching the end is news to the page each time. */
  private void scrollToEnd(int key) {
    scroll("scrollList", key, false);
    scroll("scrollList", key, true);
  }

  private void scroll(String function, Object... arguments) {
    tab.call(PageScript.TARGETS, function, Boolean.class, arguments);
    tab.settle();
  }

  private boolean resize(String value) {
    Matcher size = SIZE.matcher(value);
    if (size.matches()) {
      tab.resize(
          new Screen(
              Integer.parseInt(size.group(1)),
              Integer.parseInt(size.group(2)),
              1,
              size.group(3) != null || tab.screen().touch()));
    }
    return size.matches();
  }

  private void zoom(int percent) {
    Screen own = tab.screen().touch() ? Screen.PHONE : Screen.DESKTOP;
    tab.resize(
        new Screen(
            own.width() * 100 / percent,
            own.height() * 100 / percent,
            percent / 100.0,
            own.touch()));
  }

  /** Typing the address that is shown reloads, also where it has a fragment. */
  private StepResult goTo(String page) {
    Url url = tab.safety().base().resolve(page);
    boolean reloads = !url.fragment().isEmpty() && tab.url().equals(Optional.of(url));
    tab.goTo(url);
    if (reloads) {
      tab.reload();
    }
    return StepResult.LEFT_THE_PAGE;
  }

  /** Brings an element on screen, and gives a button the focus. */
  public void bringOnScreen(int key) {
    if (tab.call(PageScript.TARGETS, "bringOnScreen", Boolean.class, key)) {
      tab.settle();
    }
  }

  /**
   * Ends the input into a field as a user does: with Enter where no button sends it, and by
   * leaving.
   */
  public void leaveField(int key) {
    if (key != 0) {
      tab.turnTo(key);
    }
    if (key != 0 && !tab.call(PageScript.TARGETS, "submitWithoutButton", Boolean.class, key)) {
      tab.press(Key.ENTER);
    }
    filling.leave(tab);
  }
}
