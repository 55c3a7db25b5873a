package io.uiqa.audit.errors;

import static io.uiqa.audit.shared.requests.Provocation.OFFLINE;
import static io.uiqa.audit.shared.requests.Provocation.STATUS_401;
import static io.uiqa.audit.shared.requests.Provocation.STATUS_422;
import static io.uiqa.audit.shared.requests.Provocation.STATUS_503;
import static io.uiqa.audit.shared.requests.Provocation.TIMEOUT;

import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.model.map.Operation;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses the failures that are worth a page load. A few stand for the rest, for as long as the
 * page meets them as it does a 500.
 *
 * @param seen the reactions to the failures so far, beginning with that 500
 */
record FailureSample(Operation operation, List<Reaction> seen) {
  boolean callsFor(Provocation failure) {
    boolean takesInput = operation.writes() || operation.action().purpose().sendsForm();
    return switch (failure) {
      case STATUS_400 -> isToldApart(STATUS_422);
      case STATUS_403 -> isToldApart(STATUS_401);
      case STATUS_404 -> !operation.writes() || speaksOfSomethingMissing() || readsTheStatus();
      case STATUS_422 -> takesInput || readsTheStatus();
      case STATUS_429, STATUS_503 -> readsTheStatus();
      case STATUS_502, STATUS_504 -> isToldApart(STATUS_503);
      case REFUSED -> isToldApart(OFFLINE) || isToldApart(TIMEOUT);
      default -> true;
    };
  }

  private Stream<Provocation> toldApart() {
    return seen.stream().filter(one -> !one.isAsTo(seen.get(0))).map(Reaction::provocation);
  }

  private boolean isToldApart(Provocation failure) {
    return toldApart().anyMatch(failure::equals);
  }

  private boolean readsTheStatus() {
    return toldApart().anyMatch(failure -> failure.status() != 0);
  }

  /** Whether that misleads shows only beside a 404. */
  private boolean speaksOfSomethingMissing() {
    return seen.stream()
        .flatMap(one -> one.messages().stream())
        .anyMatch(message -> MessageCue.MISSING.isIn(message.text()));
  }
}
