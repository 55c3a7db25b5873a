package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import java.util.stream.Stream;

final class OrphanOverlay extends ChaosRule {

  OrphanOverlay() {
    super(
        "chaos/orphan-overlay",
        Severity.MAJOR,
        "A backdrop or a scroll lock outlives its dialog.",
        "Remove the backdrop and the lock on every way out of the dialog, and open it only"
            + " once.");
  }

  @Override
  public Harm harm() {
    return Harm.SPOILS_THE_PAGE;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    PageAtRest.Layers before = seen.before().layers();
    PageAtRest.Layers after = seen.after().layers();
    if (!before.dialog()
        || after.dialog()
        || seen.newDocument()
        || seen.waiting()
        || seen.activity().hindered()) {
      return Stream.empty();
    }
    String page = seen.before().template();
    if (after.bareVeil() != 0 && seen.first().layers().bareVeil() == 0) {
      String message = "The dialog is gone %s, but its backdrop stays and blocks the page.";
      return Stream.of(failure(seen, page + " backdrop", message.formatted(seen.when())));
    }
    boolean isAlwaysLocked = seen.first().layers().locked() && !seen.first().layers().dialog();
    if (after.locked() && before.locked() && !isAlwaysLocked) {
      String message = "The dialog is gone %s, but the page stays locked and cannot be scrolled.";
      return Stream.of(failure(seen, page + " lock", message.formatted(seen.when())));
    }
    return Stream.empty();
  }
}
