package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.PageTrouble;
import java.util.List;

final class Crash implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/crash",
          Severity.CRITICAL,
          "The page crashes its tab.",
          "Look for what grows without bound in the last step: memory, or the depth of the"
              + " document.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene
        .detail(Detail.Breakdown.class)
        .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.CRASHED)
        .map(
            any ->
                Failure.of(
                    RULE, scene, scene.origin(), "The page crashes its tab " + scene.when() + "."))
        .stream()
        .toList();
  }
}
