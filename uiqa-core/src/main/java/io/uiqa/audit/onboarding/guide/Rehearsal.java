package io.uiqa.audit.onboarding.guide;

import io.uiqa.model.experiment.Session;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;

/**
 * Decides which of a guide's writes reach the server. An app may record the end of a guide in the
 * user's account, and then never shows it again. So a rehearsal keeps back the writes that end it.
 */
final class Rehearsal {
  private final Session session;
  private final boolean rehearses;
  private volatile boolean offline;
  private int refusalsBefore;
  private int responsesBefore;

  Rehearsal(Session session, boolean rehearses) {
    this.session = session;
    this.rehearses = rehearses;
  }

  /** Starts to watch one action. */
  void begin(boolean dismisses) {
    refusalsBefore = session.log().refusals().size();
    responsesBefore = session.log().responses().size();
    session.network().reset();
    session.network().follow(request -> treatmentOf(request, dismisses));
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
    List<Exchange> held = session.network().exchanges().stream().filter(Exchange::isHeld).toList();
    session.network().follow(request -> offline ? treatmentOf(request, false) : Treatment.PASS);
    held.forEach(session.network()::release);
    if (!held.isEmpty()) {
      session.settle();
    }
    return !held.isEmpty();
  }

  void connect(boolean online) {
    offline = !online;
    session.perform(Step.of(online ? Verb.GO_ONLINE : Verb.GO_OFFLINE));
  }

  /** Those of the action, sent or not. */
  List<Request> asked() {
    return session.network().exchanges().stream()
        .map(Exchange::request)
        .filter(Request::writes)
        .toList();
  }

  /** Whether a rehearsal has kept a write of the action back. */
  boolean withheld() {
    return rehearses && !offline && !asked().isEmpty();
  }

  boolean failed() {
    return session.log().responses().stream()
        .skip(responsesBefore)
        .anyMatch(response -> response.status() >= 500);
  }

  boolean navigated() {
    return session.network().exchanges().stream()
        .anyMatch(exchange -> exchange.request().kind() == Request.Kind.PAGE);
  }

  /** Why the safety policy kept a request of the action from the app, if it did. */
  Optional<String> objection() {
    return session.log().refusals().stream()
        .skip(refusalsBefore)
        .filter(
            refusal ->
                session.safety().isApp(refusal.request().url())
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
    return session.log().responses().stream()
        .skip(responsesBefore)
        .anyMatch(
            response ->
                !response.method().equals("GET")
                    && List.of(400, 401, 403, 409, 422, 429).contains(response.status()));
  }
}
