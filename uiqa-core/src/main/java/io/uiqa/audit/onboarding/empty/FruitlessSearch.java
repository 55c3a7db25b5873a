package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Condition;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.FormFilling;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;

/** Searches for something that does not exist, and judges the answer. */
final class FruitlessSearch {
  private static final String NONSENSE = "zqxjvkwq";

  private final Guest guest;
  private final Element field;
  private final String subject;

  FruitlessSearch(Guest guest, Element field) {
    this.guest = guest;
    this.field = field;
    this.subject = "A search with no results in " + nameOf(field);
  }

  static String nameOf(Element field) {
    return field.text().isEmpty() ? field.name() : '"' + field.text() + '"';
  }

  void check() {
    Tab tab = guest.tab();
    FormFilling filling = new FormFilling(guest.context().settings());
    Appearance before = Appearance.of(tab);
    Condition condition = guest.condition();
    Optional<Url> address = tab.url();
    int refusals = tab.log().refusals().size();
    if (!filling.type(tab, field.key(), NONSENSE)) {
      guest.notChecked(subject, "The field takes no text");
      return;
    }
    guest.did(Verb.FILL, field.selector(), field.text());
    if (lostTexts(before, Appearance.of(tab)).size() < 2) {
      guest.did(Verb.PRESS, "", Key.ENTER.label());
      tab.press(Key.ENTER);
    }
    Appearance after = Appearance.of(tab);
    List<Mark> lost = lostTexts(before, after);
    boolean refused =
        tab.log().refusals().stream()
            .skip(refusals)
            .anyMatch(refusal -> tab.safety().isApp(refusal.request().url()));
    if (refused || (lost.size() < 2 && after.without(before).stream().noneMatch(Mark::isText))) {
      guest.notChecked(
          subject,
          refused
              ? "It needs a request that uiqa keeps back"
              : "Searching changes nothing on the page");
      return;
    }
    guest.notes().checked(subject + " on " + guest.visitor().page().path());
    boolean leftPage = !address.map(Url::path).equals(tab.url().map(Url::path));
    Optional<String> harm =
        guest.condition().harmSince(condition).filter(what -> !guest.condition().blocked());
    if (harm.isPresent()) {
      report("the page " + harm.get(), guest.scene(0));
    } else if (lost.size() >= 2) {
      Area place =
          leftPage
              ? after.viewport()
              : lost.stream().map(Mark::area).reduce(Area::union).orElseThrow();
      StandIn standIn = StandIn.between(guest, before, after, place, NONSENSE);
      boolean onlyEchoes =
          standIn.headingsOnly()
              && standIn.said().contains(NONSENSE)
              && !standIn.saysNothingIsThere()
              && guest.call("speaksEnglish", Boolean.class);
      if (standIn.isAbsent() || onlyEchoes) {
        report(
            "nothing says so",
            guest
                .scene(0)
                .about(
                    Optional.of(field),
                    new Area(place.x(), place.y(), place.width(), Math.min(place.height(), 160))));
      }
    }
  }

  private static List<Mark> lostTexts(Appearance before, Appearance after) {
    return before.without(after).stream().filter(Mark::isText).toList();
  }

  private void report(String what, Scene scene) {
    guest.report(
        Check.EMPTY_STATE_BLANK.fault(
            "search " + EmptyStates.identityOf(guest.visitor(), field),
            "When a search in %s finds nothing, %s.".formatted(nameOf(field), what)),
        scene);
  }
}
