package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;

final class OrphanOverlay implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/orphan-overlay",
          Severity.MAJOR,
          "A backdrop or a scroll lock outlives its dialog.",
          "Remove the backdrop and the lock on every way out of the dialog, and open it only"
              + " once.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    View.Layers before = scene.before().layers();
    View.Layers after = scene.after().layers();
    if (!before.dialog()
        || after.dialog()
        || scene.newDocument()
        || scene.waiting()
        || scene.noise().hindered()) {
      return List.of();
    }
    String page = scene.before().place().replaceAll("\\d+", "0");
    if (after.bareVeil() != 0 && scene.first().layers().bareVeil() == 0) {
      String message = "The dialog is gone %s, but its backdrop stays and blocks the page.";
      return List.of(Failure.of(RULE, scene, page + " backdrop", message.formatted(scene.when())));
    }
    boolean isAlwaysLocked = scene.first().layers().locked() && !scene.first().layers().dialog();
    if (after.locked() && before.locked() && !isAlwaysLocked) {
      String message = "The dialog is gone %s, but the page stays locked and cannot be scrolled.";
      return List.of(Failure.of(RULE, scene, page + " lock", message.formatted(scene.when())));
    }
    return List.of();
  }
}
