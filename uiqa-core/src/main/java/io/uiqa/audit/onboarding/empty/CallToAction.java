package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Check;
import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.audit.onboarding.visit.Scene;
import io.uiqa.audit.onboarding.visit.Testimony;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.StepResult;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tries a control of an empty state. Whatever it sets off counts, on the page or outside it. */
final class CallToAction {
  private final Guest guest;
  private final Tab tab;
  private final String cause;

  private record State(
      int document,
      Optional<Url> url,
      int requests,
      int dialogs,
      int effects,
      int asked,
      double scrolled) {}

  CallToAction(Guest guest, String cause) {
    this.guest = guest;
    this.tab = guest.tab();
    this.cause = cause;
  }

  void use(int key) {
    Scene scene = guest.scene(key);
    String label = scene.element().map(Element::text).orElse("");
    Appearance before = Appearance.of(tab);
    State was = state();
    int responses = tab.log().responses().size();
    StepResult click = guest.click(key);
    if (click == StepResult.FORBIDDEN || scene.element().isEmpty()) {
      return;
    }
    Optional<Integer> failure =
        tab.log().responses().stream()
            .skip(responses)
            .filter(
                response ->
                    response.type().equals("Document")
                        && (response.status() == 404 || response.status() >= 500))
            .map(TabLog.Response::status)
            .findFirst();
    String what = "";
    if (failure.isPresent()) {
      what = "leads to a page that answers with HTTP " + failure.get();
    } else if (click == StepResult.COVERED) {
      guest.notChecked("The control \"" + label + "\" of an empty state", "Something covers it");
    } else if (was.equals(state()) && !movedFocus(key) && !changedPage(before, key)) {
      what = "does nothing";
    }
    if (!what.isEmpty()) {
      guest.report(
          Check.EMPTY_STATE_ACTION_BROKEN.fault(
              cause + " " + scene.element().get().signature(),
              "\"%s\" in the empty state of %s %s.".formatted(label, cause, what)),
          scene);
    }
  }

  private State state() {
    Testimony testimony = guest.testimony();
    return new State(
        tab.document(),
        tab.url().map(url -> url.fragment().length() <= 1 ? url.withoutFragment() : url),
        (int)
            tab.log().requests().stream()
                .filter(request -> request.kind() != Request.Kind.ASSET)
                .count(),
        tab.dialogs().size(),
        testimony.effects(),
        testimony.asked().size(),
        guest.call("scrollOffset", Double.class));
  }

  private boolean movedFocus(int key) {
    int focused = guest.call("focusedKey", Integer.class);
    return focused != 0 && focused != key && guest.call("isEntryField", Boolean.class, focused);
  }

  /** The look that hovering and focus give the control itself is no effect. */
  private boolean changedPage(Appearance before, int key) {
    Appearance after = Appearance.of(tab);
    Predicate<Mark> counts =
        mark ->
            mark.isText()
                || Stream.of(before, after)
                    .noneMatch(
                        page ->
                            page.lineage(mark.key()).stream().anyMatch(node -> node.key() == key));
    return Stream.concat(after.without(before).stream(), before.without(after).stream())
        .anyMatch(counts);
  }
}
