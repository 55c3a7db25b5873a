package io.uiqa.audit.loading.rule;

import io.uiqa.audit.shared.requests.RequestEffect;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.step.Element;
import java.util.Optional;

/** One operation as a user waits for it: its evidence, and what all rules read from that. */
public final class Loading extends RequestEffect {
  private final LoadingEvidence all;

  public Loading(LoadingEvidence evidence) {
    super(evidence.request());
    this.all = evidence;
  }

  public LoadingEvidence.Further further() {
    return all.further();
  }

  LoadingLimits limits() {
    return all.limits();
  }

  /** Such as {@code GET /api/items (after a click on "Search")}. */
  String request() {
    Action action = operation().action();
    return operation().name() + (action.isLoad() ? "" : " (after " + action.describe() + ")");
  }

  Optional<Element> trigger() {
    return operation().action().trigger().map(Control::element);
  }
}
