package io.uiqa.model.experiment;

import io.uiqa.config.Url;
import io.uiqa.input.FormField;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Http;
import io.uiqa.model.network.Network;
import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * One experiment's hold on the app. It records each step, so that {@link #steps} brings back what
 * the experiment has seen. A tab is taken at the first use, and a fault of the page or the end of
 * the time budget shows as {@link PageTrouble}.
 */
public interface Session extends LivePage {
  /**
   * Loads a state's page with nothing stored but its user's sign-in, and takes the steps from
   * there. The record begins anew, and a tab that has died is replaced.
   *
   * @return why the tab shows something else, if it does
   */
  Optional<String> enter(State state);

  /** As {@link #enter}, but throws {@link PageTrouble} when something else shows. */
  default void require(State state) {
    enter(state)
        .ifPresent(
            obstacle -> {
              throw new PageTrouble(PageTrouble.Kind.REFUSED, obstacle);
            });
  }

  /** Loads a page after a sign-in that nothing else uses, so that signing out does no harm. */
  void enterAlone(Page page, Screen screen);

  /** Loads an address with nothing stored, whatever it answers. The record begins anew. */
  Visit open(Url url, Screen screen);

  /** Returns once the page has settled. */
  default StepResult perform(Step step) {
    return perform(step, locate(step));
  }

  /**
   * As {@link #perform(Step)}, on an element that has been found. The record names that element.
   */
  StepResult perform(Step step, int key);

  /** Takes the steps that lead to a state. Gives why that was not reached, if it was not. */
  Optional<String> follow(List<Step> steps);

  /** All that was done since the page was opened, beginning with that. */
  List<Step> steps();

  /** Gives each filling the number that makes its values unique. Without it, that is 0. */
  void numberValues(IntSupplier numbers);

  /** The fields that a button sends, as they stand. */
  List<FormField> fieldsOf(int buttonKey);

  /** The time that it is moved by is recorded as a step. */
  PageClock clock();

  /**
   * Has a step of the network taken just before the next page is opened, so that it holds for that
   * load. Opening a page ends what all earlier steps of the network have set.
   */
  void arrange(Step step);

  /** Lists the requests since the first step of the network on this page, or since a plan. */
  Network network();

  /** Sends requests without a tab. They are no part of {@link #steps}. */
  Http http();

  /**
   * Makes this the session of a user who does not wait for the page, for as long as it has its tab.
   * The requests of each page that it opens are listed.
   *
   * @param frozenAfter how long the page may give no answer
   */
  RoughUse roughly(Duration frozenAfter, RoughUse.Onlooker onlooker);

  /** All cookies, and the storage of the origin that is shown. */
  SiteData siteData();

  /** Shows the loaded page on another screen. Of several sizes in a row, the last is recorded. */
  void resize(Screen to);

  /** Makes resizing cheaper, until the next load, input or screenshot. */
  void stopDrawing();

  /** Does some work while scrollbars take up room, as they do on Windows and Linux desktops. */
  <T> T withClassicScrollbars(Supplier<T> work);

  /** Waits for the page after a script has changed or scrolled it. */
  void settle();

  /** Runs a script in each document that follows, before the page's own and in their world. */
  void runFirst(PageScript script);

  /** Sets the browser's language for the pages that follow. */
  void speak(Locale locale);

  /** Sends no writes until the next page is opened, whatever {@code readOnly} says. */
  void refuseWrites();

  /** Gives up a tab that hangs. The next page is opened in a new one. */
  void discardTab();

  /**
   * Whether the audit has had its share of {@code timeBudget} for now. A long procedure then
   * returns what it has, and submits the rest as another experiment.
   */
  boolean isTurnOver();

  /**
   * Tells the guard that the rest of this visit goes through a wizard, whose steps need not create
   * anything.
   */
  void beginFlow();
}
