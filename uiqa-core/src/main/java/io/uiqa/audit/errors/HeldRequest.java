package io.uiqa.audit.errors;

import io.uiqa.driver.Tab;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Brings a fresh page to where it waits for one request, as often as it is asked to. */
final class HeldRequest {
  /** Covers a debounced field, and a page that asks for its data late. */
  private static final Duration LONGEST_START = Duration.ofSeconds(5);

  /** By then the page shows all that it shows while it waits. */
  private static final Duration WAIT = Duration.ofMillis(600);

  private final Stage stage;
  private final Tab tab;
  private final Operation operation;
  private final Action action;
  private List<Form.Field> entered = List.of();
  private boolean payment;

  HeldRequest(Stage stage, Operation operation) {
    this.stage = stage;
    this.tab = stage.tab();
    this.operation = operation;
    this.action = operation.action();
  }

  private boolean isOurs(Request request) {
    return request.kind() == Request.Kind.DATA
        && operation.names().of(request).equals(operation.name());
  }

  /** Does the action, and holds the request unsent. Gives nothing when there is none. */
  Optional<Take> begin() {
    Take take = stage.newTake();
    if (action.isLoad()) {
      take.arm(this::isOurs, Treatment.HOLD_UNSENT);
      stage.performer().open(action);
    } else if (!trigger(take, action.trigger().orElseThrow())) {
      return Optional.empty();
    }
    if (!awaitRequest(take, LONGEST_START)) {
      return Optional.empty();
    }
    tab.clock().advance(WAIT);
    take.lookWaiting();
    return Optional.of(take);
  }

  private boolean trigger(Take take, Control trigger) {
    if (!stage.performer().approach(action) || !stage.ready(action, take)) {
      return false;
    }
    if (trigger.purpose().sendsForm() && operation.writes()) {
      entered = stage.formOf(trigger).fields();
      payment = stage.formOf(trigger).takesPayment();
    }
    take.arm(this::isOurs, Treatment.HOLD_UNSENT);
    take.lookBefore();
    boolean done = stage.performer().perform(trigger);
    if (done && trigger.verb() == Verb.FILL && !awaitRequest(take, Duration.ofSeconds(2))) {
      stage.performer().finish(trigger);
    }
    return done;
  }

  private boolean awaitRequest(Take take, Duration most) {
    return tab.clock().advanceUntil(() -> !take.exchanges().isEmpty(), most);
  }

  /** Answers the request, and each further try of it. */
  void end(Take take, Reply reply) {
    take.treat(new Treatment.Answer(reply));
    take.exchanges().forEach(exchange -> tab.network().answer(exchange, reply));
  }

  /** The labels of the fields that have lost what was typed for it. */
  List<String> wiped() {
    return entered.isEmpty()
        ? List.of()
        : stage.formOf(action.trigger().orElseThrow()).wipedSince(entered);
  }

  boolean takesPayment() {
    return payment;
  }
}
