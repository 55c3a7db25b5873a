package io.uiqa.perform;

import io.uiqa.browser.Key;
import io.uiqa.browser.Mouse;
import io.uiqa.browser.PageScript;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.input.FormFilling;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import io.uiqa.step.Step;
import io.uiqa.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes steps in one tab. Each returns once the page has settled. */
public final class StepExecutor {
  /** Other scripts may call its functions. */
  public static final PageScript SCRIPT = PageScript.of(StepExecutor.class, "targets.js");

  /** Covers debounced handlers, and dialogs that slide in. */
  static final Duration PAUSE = Duration.ofMillis(1500);

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3})x([1-9]\\d{1,3})");

  private final Tab tab;
  private final FormFilling filling;
  private final IntSupplier attempts;
  private final Fingers fingers;

  /** What clicks and presses keys, and then waits for the page in its own way. */
  public interface Fingers {
    Tab.Click click(int key);

    boolean press(Key key);
  }

  /**
   * @param attempts gives the number that makes each filling's values unique
   */
  public StepExecutor(Tab tab, Settings settings, IntSupplier attempts) {
    this(
        tab,
        settings,
        attempts,
        new Fingers() {
          @Override
          public Tab.Click click(int key) {
            return tab.click(key);
          }

          @Override
          public boolean press(Key key) {
            return tab.press(key);
          }
        });
  }

  public StepExecutor(Tab tab, Settings settings, IntSupplier attempts, Fingers fingers) {
    this.tab = tab;
    this.filling = new FormFilling(settings);
    this.attempts = attempts;
    this.fingers = fingers;
  }

  /** The key of the element that a step names, or 0 when none shows. */
  public static int locate(Tab tab, Step step) {
    return step.selector().isEmpty()
        ? 0
        : tab.call(SCRIPT, "locate", Integer.class, step.selector(), step.label());
  }

  /**
   * Takes the steps that lead to a state. A field that is filled on its own gets the same value
   * each time, since its value may choose the way.
   *
   * @return why the state was not reached, if it was not
   */
  public Optional<String> follow(List<Step> steps) {
    for (Step step : steps) {
      if (tab.clock().isStopped()) {
        tab.clock().advance(PAUSE);
      }
      StepResult result =
          perform(step, locate(tab, step), step.verb() == Verb.FILL ? () -> 0 : attempts);
      if (!result.isDone()) {
        return Optional.of("The way there stops at %s. %s".formatted(step, result.reason()));
      }
    }
    return Optional.empty();
  }

  public StepResult perform(Step step) {
    return perform(step, locate(tab, step));
  }

  /** As {@link #perform(Step)}, on an element that has been found already. */
  public StepResult perform(Step step, int key) {
    return perform(step, key, attempts);
  }

  private StepResult perform(Step step, int key, IntSupplier numbers) {
    if (key == 0 && !step.selector().isEmpty()) {
      return StepResult.ABSENT;
    }
    return switch (step.verb()) {
      case WAIT -> StepResult.DONE;
      case CLICK -> StepResult.of(fingers.click(key));
      case DOUBLE_CLICK -> StepResult.of(tab.use(key, Mouse.DOUBLE_CLICK));
      case RIGHT_CLICK -> StepResult.of(tab.use(key, Mouse.RIGHT_CLICK));
      case HOVER -> StepResult.of(tab.use(key, Mouse.HOVER));
      case FOCUS -> possible(focus(key));
      case PRESS -> possible((key == 0 || focus(key)) && press(step.value()));
      case FILL_FORM -> done(() -> filling.fillFor(tab, key, numbers.getAsInt()));
      case FILL -> taken(filling.enter(tab, key, numbers.getAsInt()).isPresent());
      case TYPE, SELECT -> taken(filling.type(tab, key, step.value()));
      case SCROLL -> done(() -> scrollToEnd(key));
      case SCROLL_TO -> done(() -> scroll("scrollEverything", step.number(0, 100)));
      case RESIZE -> possible(resize(step.value()));
      case ROTATE -> done(() -> tab.resize(tab.screen().turned()));
      case ZOOM -> done(() -> zoom(step.number(25, 500)));
      case BACK -> possible(tab.history().back());
      case FORWARD -> possible(tab.history().forward());
      case RELOAD -> done(tab.history()::reload);
      case OPEN -> goTo(step.label());
      case GO_TO, START_OVER -> goTo(step.value());
      default -> StepResult.IMPOSSIBLE;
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
    boolean focused = tab.call(SCRIPT, "focusOn", Boolean.class, key);
    tab.settle();
    return focused;
  }

  private boolean press(String label) {
    return Key.labelled(label).filter(fingers::press).isPresent();
  }

  /** Goes a screen back first, so that reaching the end is news to the page each time. */
  private void scrollToEnd(int key) {
    scroll("scrollList", key, false);
    scroll("scrollList", key, true);
  }

  private void scroll(String function, Object... arguments) {
    tab.call(SCRIPT, function, Boolean.class, arguments);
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
              tab.screen().touch()));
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
      tab.history().reload();
    }
    return StepResult.LEFT_THE_PAGE;
  }

  /** Brings an element on screen, and gives a button the focus. */
  public void bringOnScreen(int key) {
    if (tab.call(SCRIPT, "bringOnScreen", Boolean.class, key)) {
      tab.settle();
    }
  }

  /**
   * Ends the input into a field as a user does: with Enter where no button sends it, and by
   * leaving.
   */
  public void leaveField(int key) {
    if (key != 0 && !tab.call(SCRIPT, "submitWithoutButton", Boolean.class, key)) {
      fingers.press(Key.ENTER);
    }
    filling.leave(tab);
  }
}
