package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Journey;
import io.uiqa.config.Secret;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.PatientExecutor;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.safety.VisitGuard;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.apache.commons.lang3.RandomStringUtils;

/** Takes the steps of one journey. It keeps no state, so all tabs can share it. */
final class JourneyReplay {
  private static final SignInPass SIGNED_OUT =
      new SignInPass(SiteData.NONE, Optional.empty(), Optional.empty(), Optional.empty());

  private final Journey journey;

  private final Settings settings;
  private final Consumer<Secret> passwords;

  /** What kept a journey from its end. The reason names the journey and the step. */
  private record Stop(String reason, String cure) {}

  /**
   * @param passwords is told what goes into a password field
   */
  JourneyReplay(Journey journey, Settings settings, Consumer<Secret> passwords) {
    this.journey = journey;

    this.settings = settings;
    this.passwords = passwords;
  }

  int length() {
    return journey.steps().size();
  }

  /**
   * Takes the whole journey, and gives why its end does not show, where no step is to blame.
   *
   * @throws UiqaException when a step fails
   */
  Optional<String> travel(Tab tab, Address start, SignedInSession entrance, TabPool tabs) {
    // Signing up in the main user's session would hand that to the new account.
    Arrival arrival =
        journey.signsUp()
            ? travel(tab, start, SIGNED_OUT)
            : entrance.enter(tab, start, (in, pass) -> travel(in, start, pass));
    if (arrival instanceof Arrival.Failed failed) {
      // A step cannot be blamed while an audit holds what it waits for.
      if (tab.network().exchanges().stream().anyMatch(Exchange::isHeld)) {
        return Optional.of(failed.reason());
      }
      throw new UiqaException(
          "%s.%s %s.".formatted(failed.reason(), Refusals.hint(tabs), failed.cure()));
    }
    return arrival instanceof Arrival.Barred
        ? Optional.of(Arrival.Barred.REASON)
        : Optional.empty();
  }

  private Arrival travel(Tab tab, Address start, SignInPass pass) {
    Arrival first =
        pass.judge(
            tab, start, Arrival.at(tab, tab.safety().base(), start, Screen.DESKTOP, pass.data()));
    Optional<Stop> stop;
    if (first instanceof Arrival.Failed failed) {
      stop = Optional.of(at(0, failed.reason(), "Check its path, and login"));
    } else if (first.asksToSignIn()) {
      stop = Optional.of(at(0, "The app asks to sign in", "Set login to a user who may see it"));
    } else {
      stop = goOn(tab);
    }
    return stop.<Arrival>map(
            why -> new Arrival.Failed(why.reason(), why.cure(), first.asksToSignIn()))
        .orElseGet(Arrival.Shown::new);
  }

  /** Takes all steps but the first, whose page the tab shows. Its clock may be stopped or not. */
  private Optional<Stop> goOn(Tab tab) {
    tab.requireSelectors(
        "journey '" + journey.name() + "'",
        journey.steps().stream().map(Step::asWritten).map(Step::selector).toList());
    PatientExecutor steering = new PatientExecutor(tab, settings);
    tab.guard().vouch(VisitGuard.Warrant.JOURNEY);
    // Settling drops the timers that a later step may be waiting for.
    return tab.withStoppedClock(() -> takeSteps(tab, steering));
  }

  private Optional<Stop> takeSteps(Tab tab, PatientExecutor steering) {
    // Not from the seed, since a replay and the next build need new accounts too.
    List<Secret> values =
        journey.valuesWith(
            "uiqa" + RandomStringUtils.insecure().next(8, 'a', 'z' + 1, true, false));
    steering.pause();
    for (int index = 1; index < journey.steps().size(); index++) {
      Optional<Stop> stop;
      try {
        stop = take(Step.asWritten(journey.steps().get(index)), values.get(index), tab, steering);
      } catch (PageTrouble trouble) {
        if (trouble.endsTheTab()) {
          throw trouble;
        }
        stop = Optional.of(new Stop(trouble.reason(), "Try the step in a browser"));
      }
      if (stop.isPresent()) {
        return Optional.of(at(index, stop.get().reason, stop.get().cure));
      }
    }
    return Optional.empty();
  }

  private Optional<Stop> take(Step step, Secret value, Tab tab, PatientExecutor steering) {
    if (step.verb() == Verb.OPEN) {
      new StepExecutor(tab, settings, () -> 0).perform(step);
      int status = tab.status();
      steering.pause();
      return status < 400
          ? Optional.empty()
          : Optional.of(new Stop("Answers with HTTP " + status, "Check its path"));
    }
    IntSupplier target = steering.target(step.selector());
    Optional<StepResult> miss = steering.awaitShown(target);
    if (miss.isEmpty() && step.verb() == Verb.CLICK) {
      miss = steering.click(target);
    } else if (miss.isEmpty() && step.verb() != Verb.WAIT) {
      if (steering.takesPassword(target)) {
        passwords.accept(value);
      }
      miss = steering.type(target, value);
    }
    return miss.map(why -> new Stop(why.reason(), why.cure()));
  }

  /** A stop at the step with this index. */
  private Stop at(int index, String reason, String cure) {

    return new Stop(
        "The journey '%s' stops at step %d (%s). %s"
            .formatted(journey.name(), index + 1, journey.steps().get(index), reason),
        cure);
  }
}
