package io.uiqa.audit.loading;

import io.uiqa.model.map.Idempotency;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.safety.Request;
import java.util.Set;

/** Tells a request that was sent twice from one that the page or the server takes once. */
final class Repetition {
  private Repetition() {}

  static boolean counts(Exchange first, Exchange second) {
    Request request = first.request();
    boolean replaced = first.state() == Exchange.State.ABANDONED && !request.writes();
    return !replaced
        && !Set.of("PUT", "DELETE").contains(request.method())
        && !Idempotency.shareKey(request, second.request());
  }
}
