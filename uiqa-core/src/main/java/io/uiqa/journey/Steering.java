package io.uiqa.journey;

import io.uiqa.browser.PageScript;
import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Tab;
import io.uiqa.input.FormFilling;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Secret;
import io.uiqa.settings.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/**
 * Clicks and types in a tab whose clock is stopped, and moves that clock until each target is
 * ready. A target gives the key of its element, or 0 while there is none.
 */
public final class Steering {
  /** Other scripts may use its {@code visibleMatch}, once they have this source before theirs. */
  public static final PageScript SCRIPT = PageScript.of(Steering.class, "targets.js");

  /** Covers debounced handlers, and dialogs that slide in. */
  private static final Duration PAUSE = Duration.ofMillis(1500);

  private final Tab tab;
  private final FormFilling filling;
  private final Duration patience;

  /** Why a step could not be done. */
  public enum Miss {
    ABSENT("Nothing visible matches it", "Correct the selector, or the steps before it"),
    DISABLED("It stays disabled", "Check what it needs first"),
    COVERED("Something else covers it", "Check that no banner or dialog is in the way"),
    FORBIDDEN(
        "The safety rules forbid it",
        "Take it out of avoid, or set allowDestructive for a throw-away database"),
    NO_SUCH_VALUE("It does not take the value", "Check that it is a field, and has such an option");

    private final String reason;
    private final String cure;

    Miss(String reason, String cure) {
      this.reason = reason;
      this.cure = cure;
    }

    public String reason() {
      return reason;
    }

    public String cure() {
      return cure;
    }
  }

  public Steering(Tab tab, Settings settings) {
    this.tab = tab;
    this.filling = new FormFilling(settings);
    this.patience = settings.get(Parameters.PAGE_TIMEOUT);
  }

  public IntSupplier target(String selector) {
    return () -> tab.call(SCRIPT, "keyOfVisibleMatch", Integer.class, selector);
  }

  /** Gives whether the condition comes to hold within {@code pageTimeout} of the page's time. */
  public boolean await(BooleanSupplier condition) {
    return tab.clock().advanceUntil(() -> holds(condition), patience);
  }

  private static boolean holds(BooleanSupplier condition) {
    try {
      return condition.getAsBoolean();
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
      return false;
    }
  }

  /** Lets what the last step has set off take its course. */
  public void pause() {
    tab.clock().advance(PAUSE);
  }

  public Optional<Miss> awaitShown(IntSupplier target) {
    return await(() -> target.getAsInt() != 0) ? Optional.empty() : Optional.of(Miss.ABSENT);
  }

  public Optional<Miss> click(IntSupplier target) {
    Optional<Miss> miss = awaitUsable(target);
    if (miss.isPresent()) {
      return miss;
    }
    Tab.Click click = tab.click(target.getAsInt());
    for (Duration waited = Duration.ZERO;
        click == Tab.Click.OUT_OF_REACH && waited.compareTo(patience) < 0;
        waited = waited.plus(PAUSE)) {
      pause();
      click = tab.click(target.getAsInt());
    }
    return switch (click) {
      case REFUSED -> Optional.of(Miss.FORBIDDEN);
      case OUT_OF_REACH -> Optional.of(Miss.COVERED);
      case DONE, LEFT_THE_PAGE -> done();
    };
  }

  /** Enters a value and leaves the focus in the field, as suggestions close when it goes. */
  public Optional<Miss> type(IntSupplier target, Secret value) {
    IntPredicate takes = key -> filling.type(tab, key, value.text());
    return awaitUsable(target)
        .or(
            () ->
                // Options may arrive after their select.
                takes.test(target.getAsInt()) || retries(target, takes)
                    ? done()
                    : Optional.of(Miss.NO_SUCH_VALUE));
  }

  private boolean retries(IntSupplier target, IntPredicate work) {
    pause();
    return work.test(target.getAsInt());
  }

  /** Takes the focus away, for forms that check a field only then. */
  public void leaveField() {
    filling.leave(tab);
  }

  boolean takesPassword(IntSupplier target) {
    return holds(() -> tab.call(SCRIPT, "takesPassword", Boolean.class, target.getAsInt()));
  }

  private Optional<Miss> awaitUsable(IntSupplier target) {
    if (await(() -> tab.call(SCRIPT, "isUsable", Boolean.class, target.getAsInt()))) {
      return Optional.empty();
    }
    return Optional.of(target.getAsInt() == 0 ? Miss.ABSENT : Miss.DISABLED);
  }

  private Optional<Miss> done() {
    pause();
    return Optional.empty();
  }
}
