package io.uiqa.journey;

import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Tab;
import io.uiqa.finding.Step;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Journey;
import io.uiqa.settings.Journey.Move;
import io.uiqa.settings.Journey.Verb;
import io.uiqa.settings.Secret;
import io.uiqa.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Takes the steps of one journey. It keeps no state, so all tabs can share it. */
public final class Replay {
  private final Journey journey;
  private final BaseUrl base;
  private final Settings settings;
  private final Consumer<Secret> passwords;

  /** What kept a journey from its end. The reason names the journey and the step. */
  public record Stop(String reason, String cure) {}

  /**
   * @param passwords is told what goes into a password field
   */
  public Replay(Journey journey, BaseUrl base, Settings settings, Consumer<Secret> passwords) {
    this.journey = journey;
    this.base = base;
    this.settings = settings;
    this.passwords = passwords;
  }

  /** The steps as findings list them, which is without their values. */
  public List<Step> steps() {
    return journey.moves().stream()
        .map(
            move ->
                switch (move.verb()) {
                  case OPEN -> new Step("open", "", move.target());
                  case WAIT_FOR -> new Step("wait", move.target(), "");
                  default -> new Step(move.verb().toString(), move.target(), "");
                })
        .toList();
  }

  /** Takes all steps but the first, whose page the tab shows. Its clock may be stopped or not. */
  public Optional<Stop> goOn(Tab tab) {
    tab.requireSelectors(
        "journey '" + journey.name() + "'",
        journey.moves().stream()
            .filter(move -> move.verb() != Verb.OPEN)
            .map(Move::target)
            .toList());
    Steering steering = new Steering(tab, settings);
    // Settling drops the timers that a later step may be waiting for.
    return tab.withStoppedClock(() -> takeSteps(tab, steering));
  }

  private Optional<Stop> takeSteps(Tab tab, Steering steering) {
    steering.pause();
    for (int index = 1; index < journey.moves().size(); index++) {
      Optional<Stop> stop;
      try {
        stop = take(journey.moves().get(index), tab, steering);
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

  private Optional<Stop> take(Move move, Tab tab, Steering steering) {
    if (move.verb() == Verb.OPEN) {
      int status = tab.goTo(base.resolve(move.target())).status();
      steering.pause();
      return status < 400
          ? Optional.empty()
          : Optional.of(new Stop("Answers with HTTP " + status, "Check its path"));
    }
    IntSupplier target = steering.target(move.target());
    Optional<Steering.Miss> miss = steering.awaitShown(target);
    if (miss.isEmpty() && move.verb() == Verb.CLICK) {
      miss = steering.click(target);
    } else if (miss.isEmpty() && move.verb() != Verb.WAIT_FOR) {
      if (steering.takesPassword(target)) {
        passwords.accept(move.value());
      }
      miss = steering.type(target, move.value());
    }
    return miss.map(why -> new Stop(why.reason(), why.cure()));
  }

  /** A stop at the step with this index. */
  public Stop at(int index, String reason, String cure) {
    Move move = journey.moves().get(index);
    return new Stop(
        "The journey '%s' stops at step %d (%s %s). %s"
            .formatted(journey.name(), index + 1, move.verb(), move.target(), reason),
        cure);
  }
}
