package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.config.Url;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Goes back, goes away and loses the network in the middle of a guide. */
final class Interrupting {
  private final Guide guide;
  private final Walk walk;
  private final Walker walker;
  private final Guest guest;

  Interrupting(Guide guide, Walk walk) {
    this.guide = guide;
    this.walk = walk;
    this.walker = walk.walker();
    this.guest = walker.guest();
  }

  /** From each step on to the next, back again, and on. */
  void goBack() {
    for (int index = walk.indexIn(guide); index < guide.stops().size() - 1; index++) {
      walker.fill();
      Card filled = walker.card();
      Optional<Url> address = guest.tab().url();
      if (!walker.forward().is(Advance.Kind.MOVED)) {
        return;
      }
      Optional<Advance> back = back(address);
      if (back.isPresent() && back.get().is(Advance.Kind.MOVED)) {
        if (!walker.card().resembles(filled)) {
          guest.notChecked("Going back to " + filled.spoken(index), "It leads to another step");
          return;
        }
        judgeReturnTo(filled, index);
        if (!walker.forward().is(Advance.Kind.MOVED)) {
          return;
        }
      } else if (back.isPresent() && back.get().ends()) {
        return;
      }
    }
  }

  /** By the guide's own button, or else by the browser's where the step has an address. */
  private Optional<Advance> back(Optional<Url> address) {
    return walker.card().all(Button.Role.BACK).stream()
        .filter(Button::enabled)
        .findFirst()
        .map(walker::click)
        .or(
            () ->
                address.equals(guest.tab().url())
                    ? Optional.empty()
                    : Optional.of(
                        walker.act(false, "the browser's back button", this::backInHistory)));
  }

  private StepResult backInHistory() {
    guest.did(Verb.PRESS, "", "the browser's back button");
    return guest.tab().back() ? StepResult.DONE : StepResult.COVERED;
  }

  private void judgeReturnTo(Card filled, int index) {
    Card now = walker.card();
    lost(filled, now)
        .ifPresent(
            field ->
                guest.report(
                    Check.BACK_LOSES_INPUT.fault(
                        guide.cause(),
                        "Going back to %s of the %s wipes what was entered there."
                            .formatted(filled.spoken(index), guide.noun())),
                    field.key()));
    for (Progress shown : now.progress()) {
      // A row of marks may go on showing how far the user has ever come.
      filled.progress().stream()
          .filter(
              before ->
                  before.kind() == shown.kind()
                      && shown.kind() == Progress.Kind.COUNT
                      && before.at() != shown.at())
          .forEach(
              before ->
                  guest.report(
                      Check.PROGRESS_WRONG.fault(
                          guide.cause(),
                          "After going back to %s of the %s, the progress display shows %s."
                              .formatted(filled.spoken(index), guide.noun(), shown)),
                      shown.key()));
    }
  }

  /** The first field that had a value and is now empty. */
  private static Optional<Card.Entry> lost(Card filled, Card now) {
    List<Card.Entry> before = filled.fields();
    List<Card.Entry> after = now.fields();
    return IntStream.range(0, Math.min(before.size(), after.size()))
        .filter(at -> before.get(at).name().equals(after.get(at).name()))
        .filter(at -> !before.get(at).value().isEmpty() && after.get(at).value().isEmpty())
        .mapToObj(after::get)
        .findFirst();
  }

  /** Resuming, starting again and staying away are all fine, as long as the user can go on. */
  void goAway(int index) {
    Card left = walker.card();
    guest.tab().network().reset();
    guest.revisit(guest.tab().url().orElse(walk.start()));
    String opening = "After a reload on %s of the %s, ".formatted(left.spoken(index), guide.noun());
    Optional<String> harm =
        walker.look() ? harmOnResuming() : walk.harm().map(what -> "the page " + what);
    harm.ifPresent(
        what ->
            guest.report(
                Check.RESUME_BROKEN.fault(guide.cause() + " reload", opening + what + "."), 0));
  }

  private Optional<String> harmOnResuming() {
    for (int step = 0; step <= guide.stops().size(); step++) {
      if (walk.showsGarbage()) {
        return Optional.of("it shows \"" + guest.condition().garbage() + "\"");
      }
      Advance move = walker.forward();
      if (!move.is(Advance.Kind.MOVED)) {
        boolean stuckAnyway =
            !guide.end().ends() && walk.indexIn(guide) == guide.stops().size() - 1;
        return move.is(Advance.Kind.STAYED) && !stuckAnyway
            ? Optional.of("it cannot be completed: " + move.detail())
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Completes a step with no network, and then with it again. */
  void goOffline(int index) {
    walker.fill();
    Card filled = walker.card();
    List<String> typed =
        filled.fields().stream()
            .map(Card.Entry::value)
            .filter(value -> value.length() >= 3)
            .toList();
    String opening =
        "Completing %s of the %s offline ".formatted(filled.spoken(index), guide.noun());
    Advance move;
    List<Request> failed;
    walker.writes().connect(false);
    try {
      move = walker.forward();
      failed = walker.writes().asked();
      if (walker.writes().navigated()) {
        // The browser shows its own page, and keeps the form.
        return;
      }
      walker.writes().begin(true);
    } finally {
      walker.writes().connect(true);
    }
    List<String> unsent =
        typed.stream()
            .filter(value -> carry(failed, value) && !carry(walker.writes().asked(), value))
            .toList();
    Optional<Card.Entry> wiped =
        move.ends() || !walker.card().resembles(filled)
            ? Optional.empty()
            : lost(filled, walker.card());
    if (wiped.isPresent()) {
      guest.report(
          Check.RESUME_BROKEN.fault(
              guide.cause() + " offline", opening + "wipes what was entered."),
          wiped.get().key());
    } else if (!unsent.isEmpty() && (move.ends() || move.is(Advance.Kind.MOVED))) {
      Scene scene = guest.scene(0);
      if (!turnsUpAgain(unsent.get(0), move)) {
        guest.report(
            Check.RESUME_BROKEN.fault(
                guide.cause() + " offline",
                opening + "loses what was entered: the request fails, and is never sent again."),
            scene);
      }
    }
  }

  /** Whether a value is still stored or shown, or is sent with a later step. */
  private boolean turnsUpAgain(String value, Advance first) {
    Advance move = first;
    for (int step = 0; step <= guide.stops().size(); step++) {
      boolean stored =
          guest.tab().siteData().entries().stream()
              .anyMatch(entry -> entry.value().text().contains(value));
      if (stored
          || carry(walker.writes().asked(), value)
          || (!move.ends()
              && walker.card().fields().stream().anyMatch(field -> field.value().equals(value)))) {
        return true;
      }
      if (!move.is(Advance.Kind.MOVED)) {
        return !move.ends();
      }
      move = walker.forward();
    }
    return true;
  }

  private static boolean carry(List<Request> requests, String value) {
    return requests.stream()
        .map(Request::body)
        .anyMatch(
            body -> body.contains(value) || Url.decode(body.replace('+', ' ')).contains(value));
  }
}
