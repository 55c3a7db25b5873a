package io.uiqa.audit.onboarding.guide;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Condition;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.config.Url;
import io.uiqa.model.map.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What every walk through a guide needs: a way in, and a judgement of the way out. */
final class Walk {
  static final String NEEDS_NEW_USER =
      "It no longer shows for a clean profile, so the server has recorded the visit. That needs a"
          + " new user";

  private final Walker walker;
  private final Guest guest;
  private final Url start;
  private final List<String> session;
  private final Condition atStart;

  private Walk(Walker walker, Url start) {
    this.walker = walker;
    this.guest = walker.guest();
    this.start = start;
    this.session = guest.list("sessionNames", String[].class);
    this.atStart = guest.condition();
  }

  /** Starts on the page that the guest has opened, if that shows what may be a guide. */
  static Optional<Walk> begin(Guest guest, Parts parts, boolean rehearses, int attempt) {
    Lookout lookout = new Lookout(guest, parts);
    Page page = guest.visitor().page();
    return lookout
        .first()
        .map(
            first -> {
              // A wizard with an address of its own is rightly there for whoever asks for it.
              Url asked =
                  page.steps().isEmpty() ? page.url() : guest.tab().url().orElse(page.url());
              boolean isItsAddress =
                  first.ownPage() && guest.tab().url().equals(Optional.of(asked));
              return new Walk(
                  new Walker(guest, lookout, first, rehearses, attempt),
                  isItsAddress ? guest.context().map().base() : asked);
            });
  }

  /**
   * Opens the page again, and goes on to a step. What keeps it from there is listed as not checked.
   */
  static Optional<Walk> to(
      int index,
      Guide guide,
      Guest guest,
      Parts parts,
      String subject,
      boolean rehearses,
      int attempt) {
    guest.open();
    Optional<Walk> walk = begin(guest, parts, rehearses, attempt);
    if (walk.isEmpty()) {
      guest.notChecked(subject, NEEDS_NEW_USER);
      return walk;
    }
    Walker walker = walk.get().walker;
    for (int at = walk.get().indexIn(guide); at != index; at++) {
      if (at > index || !walker.forward().is(Advance.Kind.MOVED)) {
        guest.notChecked(
            subject, at > index ? NEEDS_NEW_USER : "The steps before it did not lead there again");
        return Optional.empty();
      }
    }
    return walk;
  }

  /** A server that remembers the progress lets a clean profile start half-way. */
  int indexIn(Guide guide) {
    return IntStream.range(0, guide.stops().size())
        .filter(index -> guide.stops().get(index).card().resembles(walker.card()))
        .findFirst()
        .orElse(0);
  }

  Walker walker() {
    return walker;
  }

  Url start() {
    return start;
  }

  /** What is wrong with the page, now that no step is on it. */
  Optional<String> harm() {
    Condition now = guest.condition();
    return now.harmSince(atStart.usable())
        .filter(harm -> !now.blocked() || !walker.lookout().showsDialog());
  }

  boolean showsGarbage() {
    return !guest.condition().garbage().isEmpty() && atStart.garbage().isEmpty();
  }

  /**
   * Judges the page that a guide has left behind.
   *
   * @param how such as "completed"
   * @return whether it is of use
   */
  boolean judgeAftermath(Guide guide, String how) {
    Condition now = guest.condition();
    Optional<String> harm = now.blank() || now.blocked() ? harm() : Optional.empty();
    if (harm.isPresent() && walker.writes().withheld()) {
      // It may only be waiting for the write that the rehearsal keeps back.
      return false;
    }
    harm.ifPresent(
        what ->
            guest.report(
                Check.DEAD_END.fault(
                    guide.cause() + " afterwards",
                    "After the %s is %s, the page %s.".formatted(guide.noun(), how, what)),
                now.cover()));
    return harm.isEmpty();
  }

  /** Comes back as the same user: at once, and then in a new session of the browser. */
  void judgeReturn(Guide guide, String how) {
    Optional<String> objection = walker.writes().objection();
    guest.tab().network().reset();
    String when = "on the next load";
    Optional<Card> again = returning(guide);
    if (again.isEmpty() && guest.call("forgetSessionBut", Boolean.class, session)) {
      when = "in a new session of the browser";
      again = returning(guide);
    }
    if (again.isPresent() && objection.isPresent()) {
      guest.notChecked("Whether the " + guide.noun() + " stays away", objection.get());
    } else if (again.isPresent()) {
      guest.report(
          Check.REAPPEARS.fault(
              guide.cause(),
              "The %s shows again %s after it was %s.".formatted(guide.noun(), when, how)),
          again.get().key());
    }
  }

  private Optional<Card> returning(Guide guide) {
    guest.revisit(start);
    return walker
        .lookout()
        .first()
        .filter(card -> guide.stops().stream().anyMatch(stop -> stop.card().resembles(card)));
  }
}
