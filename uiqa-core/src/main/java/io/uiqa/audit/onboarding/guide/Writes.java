package io.uiqa.audit.onboarding.guide;

import io.uiqa.driver.Tab;
import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Optional;

/**
 * Decides which of a guide's writes reach the server. An app may record the end of a guide in the
 * user's account, and then never shows it again. So a rehearsal keeps back the writes that end it.
 */
final class Writes {
  private final Tab tab;
  private final boolean rehearses;
  private volatile boolean offline;
  private int refusalsBefore;
  private int responsesBefore;

  Writes(Tab tab, boolean rehearses) {
    this.tab = tab;
    this.rehearses = rehearses;
  }

  /** Starts to watch one action. */
  void begin(boolean dismisses) {
    refusalsBefore = tab.log().refusals().size();
    responsesBefore = tab.log().responses().size();
    tab.network().reset();
    tab.network().follow(request -> treatmentOf(request, dismisses));
  }

  private Treatment treatmentOf(Request request, boolean dismisses) {
    boolean navigates = request.kind() == Request.Kind.PAGE;
    if (offline) {
      return navigates ? Treatment.STAY : Treatment.REFUSE;
    }
    if (!rehearses || !request.writes()) {
      return Treatment.PASS;
    }
    if (navigates) {
      return dismisses ? Treatment.STAY : Treatment.PASS;
    }
    return Treatment.HOLD_UNSENT;
  }

  /** Sends what was kept back, once it is clear that the action did not end the guide. */
  boolean release() {
    List<Exchange> held = tab.network().exchanges().stream().filter(Exchange::isHeld).toList();
    tab.network().follow(request -> offline ? treatmentOf(request, false) : Treatment.PASS);
    held.forEach(tab.network()::release);
    if (!held.isEmpty()) {
      tab.settle();
    }
    return !held.isEmpty();
  }

  void connect(boolean online) {
    offline = !online;
    tab.network().connect(online ? Connection.UNLIMITED : Connection.OFFLINE);
    tab.settle();
  }

  /** Those of the action, sent or not. */
  List<Request> asked() {
    return tab.network().exchanges().stream()
        .map(Exchange::request)
        .filter(Request::writes)
        .toList();
  }

  /** Whether a rehearsal has kept a write of the action back. */
  boolean withheld() {
    return rehearses && !offline && !asked().isEmpty();
  }

  boolean failed() {
    return tab.log().responses().stream()
        .skip(responsesBefore)
        .anyMatch(response -> response.status() >= 500);
  }

  boolean navigated() {
    return tab.network().exchanges().stream()
        .anyMatch(exchange -> exchange.request().kind() == Request.Kind.PAGE);
  }

  /** Why the safety policy kept a request of the action from the app, if it did. */
  Optional<String> objection() {
    return tab.log().refusals().stream()
        .skip(refusalsBefore)
        .filter(
            refusal ->
                tab.safety().isApp(refusal.request().url())
                    || refusal.request().kind() == Request.Kind.PAGE)
        .map(
            refusal ->
                "It needs %s %s. %s"
                    .formatted(
                        refusal.request().method(),
                        refusal.request().url().path(),
                        refusal.reason()))
        .findFirst();
  }

  /** Whether the server has turned down a write as the user's mistake. */
  boolean turnedDown() {
    return tab.log().responses().stream()
        .skip(responsesBefore)
        .anyMatch(
            response ->
                !response.method().equals("GET")
                    && List.of(400, 401, 403, 409, 422, 429).contains(response.status()));
  }
}
