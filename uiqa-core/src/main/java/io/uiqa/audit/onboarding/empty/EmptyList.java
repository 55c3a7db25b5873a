package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Condition;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.Film;
import io.uiqa.model.map.Page;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.ScriptError;
import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Loads a page with one of its lists full and then empty, and judges what stands in its place. */
final class EmptyList {
  private static final int MOST_ACTIONS = 2;

  /** A list with less of the page's text is a side matter, and may go without a word. */
  private static final double MAIN_SHARE = 0.5;

  private final Guest guest;
  private final Source source;
  private final Consumer<Guest> arrive;
  private final String subject;

  /**
   * @param arrive gets past what greets a first visitor
   */
  EmptyList(Guest guest, Source source, Consumer<Guest> arrive) {
    this.guest = guest;
    this.source = source;
    this.arrive = arrive;
    this.subject = "The empty state of " + source.name();
  }

  void check() {
    guest.open();
    arrive.accept(guest);
    Optional<Listing> found = source.listingFor(guest);
    if (found.isEmpty()) {
      guest.notChecked(subject, "The list did not show again");
      return;
    }
    Listing listing = found.get();
    Appearance full = Appearance.of(guest.tab());
    Condition before = guest.condition();
    List<ScriptError> errors = guest.tab().log().exceptions();
    Optional<Scene> persisting =
        listing.notice() == 0 ? Optional.empty() : Optional.of(guest.scene(listing.notice()));

    openEmpty();
    if (source
        .listingFor(guest)
        .filter(still -> still.entries() >= listing.entries())
        .isPresent()) {
      guest.notChecked(subject, "The list shows its entries whatever that request answers");
      return;
    }
    Appearance empty = Appearance.of(guest.tab());
    guest.notes().checked(subject + " on " + guest.visitor().page().path());
    Scene scene = guest.scene(0);
    guest.notes().add(filmOf(scene));
    StandIn standIn = StandIn.between(guest, full, empty, listing.area(), "");
    Optional<String> harm =
        guest
            .condition()
            .harmSince(before)
            .filter(what -> !guest.condition().blocked() || standIn.isAbsent());
    if (harm.isPresent()) {
      report(Check.EMPTY_STATE_BLANK, "the page " + harm.get() + thrownSince(errors), scene);
    } else if (persisting.isPresent() && standIn.isAbsent() && shows(empty, listing.noticeText())) {
      guest.report(
          Check.EMPTY_STATE_PERSISTS.fault(
              source.name(),
              "\"%s\" stays beside the entries of %s."
                  .formatted(listing.noticeText(), source.name())),
          persisting.get());
    } else if (standIn.waits()) {
      report(
          Check.EMPTY_STATE_BLANK,
          "the page goes on saying \"" + standIn.said() + "\"" + thrownSince(errors),
          guest.scene(standIn.key()));
    } else if (standIn.isAbsent()) {
      judgeNothing(listing, empty, scene, errors);
    } else {
      judge(standIn);
    }
  }

  private Film filmOf(Scene scene) {
    Page page = guest.visitor().page();
    Film.Shot shot = new Film.Shot("Empty", Film.UNTIMED, "", scene.picture());
    return new Film(
        page.path(), subject, guest.visitor().circumstances(), page.steps(), List.of(shot));
  }

  private void openEmpty() {

    guest.tab().network().reset();
    Function<Request, Treatment> plan = source.plan(guest);
    guest.tab().network().follow(plan);
    guest.open();
    arrive.accept(guest);
    guest.tab().network().follow(plan);
  }

  private static boolean shows(Appearance page, String text) {
    return page.marks().stream().anyMatch(mark -> mark.isText() && mark.look().equals(text));
  }

  private String thrownSince(List<ScriptError> known) {
    return guest.tab().log().exceptions().stream()
        .filter(error -> !known.contains(error))
        .findFirst()
        .map(error -> ", and throws " + error.message())
        .orElse("");
  }

  /** A side list that goes with its heading leaves no hole. */
  private void judgeNothing(
      Listing listing, Appearance empty, Scene scene, List<ScriptError> errors) {
    boolean leavesHole =
        listing.share() >= MAIN_SHARE
            || (listing.captions().isEmpty()
                && listing.area().height() > empty.viewport().height() / 2)
            || listing.captions().stream().anyMatch(caption -> shows(empty, caption));
    if (leavesHole) {
      boolean spins = empty.marks().stream().anyMatch(mark -> mark.is(Mark.Trait.SPINS));
      Area hole =
          new Area(
              listing.area().x(),
              listing.area().y(),
              listing.area().width(),
              Math.min(listing.area().height(), 160));
      report(
          Check.EMPTY_STATE_BLANK,
          (spins ? "the page keeps spinning" : "nothing stands where the list was")
              + thrownSince(errors),
          scene.about(guest.name(listing.key()), hole));
    }
  }

  private void judge(StandIn standIn) {
    if (standIn.said().isEmpty()
        && standIn.pictured()
        && !standIn.pictureSpeaks()
        && standIn.actions().isEmpty()) {
      report(Check.EMPTY_STATE_INACCESSIBLE, "only a picture says so", guest.scene(standIn.key()));
    } else if (standIn.unexplained() != 0) {
      report(
          Check.EMPTY_STATE_INACCESSIBLE,
          "a picture with no text alternative shows",
          guest.scene(standIn.unexplained()));
    } else if (!standIn.leadsOn()) {
      report(
          Check.EMPTY_STATE_NO_ACTION, "the page offers no next step", guest.scene(standIn.key()));
    }
    List<Integer> actions = standIn.actions().stream().limit(MOST_ACTIONS).toList();
    for (int at = 0; at < actions.size(); at++) {
      if (at > 0) {
        openEmpty();
      }
      new CallToAction(guest, source.name()).use(actions.get(at));
    }
  }

  private void report(Check check, String what, Scene scene) {
    guest.report(
        check.fault(
            source.name(), "When %s gives an empty list, %s.".formatted(source.name(), what)),
        scene);
  }
}
