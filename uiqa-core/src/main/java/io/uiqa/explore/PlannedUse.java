package io.uiqa.explore;

import io.uiqa.model.map.Offer;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Verb;
import io.uiqa.model.wire.WireMessage;
import java.util.Optional;

/**
 * One use of a control that the explorer has planned.
 *
 * @param search what to put into a search in place of valid values. An empty text leaves it as it
 *     is
 */
record PlannedUse(State state, Offer offer, Mode mode, Optional<String> search) {
  /** How far the app gets to answer. */
  enum Mode {
    /** It gets no write, and the page stays. That shows what the control would do. */
    LOOK,
    /** It gets no write. */
    FOLLOW,
    SEND
  }

  static PlannedUse looking(State state, Offer offer) {
    return new PlannedUse(state, offer, Mode.LOOK, Optional.empty());
  }

  PlannedUse in(Mode other) {
    return new PlannedUse(state, offer, other, search);
  }

  PlannedUse searching(String text) {
    return new PlannedUse(state, offer, mode, Optional.of(text));
  }

  @Override
  public String toString() {
    return "%s %s \"%s\" (%s) on %s%s %s"
        .formatted(
            mode,
            offer.verb(),
            offer.label(),
            offer.component(),
            state.page().path(),
            state.screen().touch() ? " (phone)" : "",
            state.steps());
  }

  Treatment treat(Request request) {
    boolean mayStore =
        offer.verb() == Verb.FILL && offer.acts() && request.carries(WireMessage.Load.VALUE);
    if ((request.writes() || mayStore) && mode != Mode.SEND) {
      return request.kind() == Request.Kind.DATA ? Treatment.HOLD_UNSENT : Treatment.STAY;
    }
    return request.kind() == Request.Kind.PAGE && mode == Mode.LOOK
        ? Treatment.STAY
        : Treatment.PASS;
  }
}
