package io.uiqa.experiment;

import io.uiqa.config.Parameters;
import io.uiqa.config.Secret;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/**
 * Clicks and types in a tab whose clock is stopped, and moves that clock until each target is
 * ready. A target gives the key of its element, or 0 while there is none.
 */
public final class PatientExecutor {

  private final Tab tab;
  private final FormFilling filling;
  private final StepExecutor executor;
  private final Duration patience;

  public PatientExecutor(Tab tab, Settings settings) {
    this.tab = tab;
    this.filling = new FormFilling(settings);
    this.executor = new StepExecutor(tab, settings, () -> 0);
    this.patience = settings.get(Parameters.PAGE_TIMEOUT);
  }

  public IntSupplier target(String selector) {
    return () -> tab.call(PageScript.TARGETS, "keyOfVisibleMatch", Integer.class, selector);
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
    tab.clock().advance(StepExecutor.PAUSE);
  }

  public Optional<StepResult> awaitShown(IntSupplier target) {
    return await(() -> target.getAsInt() != 0) ? Optional.empty() : Optional.of(StepResult.ABSENT);
  }

  public Optional<StepResult> click(IntSupplier target) {
    Optional<StepResult> miss = awaitUsable(target);
    if (miss.isPresent()) {
      return miss;
    }
    Step click = Step.of(Verb.CLICK);
    StepResult result = executor.perform(click, target.getAsInt());
    for (Duration waited = Duration.ZERO;
        result == StepResult.COVERED && waited.compareTo(patience) < 0;
        waited = waited.plus(StepExecutor.PAUSE)) {
      pause();
      result = executor.perform(click, target.getAsInt());
    }
    return result.isDone() ? done() : Optional.of(result);
  }

  /** Enters a value and leaves the focus in the field, as suggestions close when it goes. */
  public Optional<StepResult> type(IntSupplier target, Secret value) {
    IntPredicate takes = key -> executor.perform(Step.of(Verb.TYPE, value.text()), key).isDone();
    return awaitUsable(target)
        .or(
            () ->
                // Options may arrive after their select.
                takes.test(target.getAsInt()) || retries(target, takes)
                    ? done()
                    : Optional.of(StepResult.NO_SUCH_VALUE));
  }

  private boolean retries(IntSupplier target, IntPredicate work) {
    pause();
    return work.test(target.getAsInt());
  }

  /** Takes the focus away, for forms that check a field only then. */
  public void leaveField() {
    filling.leave(tab);
  }

  public boolean takesPassword(IntSupplier target) {
    return holds(
        () -> tab.call(PageScript.TARGETS, "takesPassword", Boolean.class, target.getAsInt()));
  }

  private Optional<StepResult> awaitUsable(IntSupplier target) {
    if (await(() -> tab.call(PageScript.TARGETS, "isUsable", Boolean.class, target.getAsInt()))) {
      return Optional.empty();
    }
    return Optional.of(target.getAsInt() == 0 ? StepResult.ABSENT : StepResult.DISABLED);
  }

  private Optional<StepResult> done() {
    pause();
    return Optional.empty();
  }
}
