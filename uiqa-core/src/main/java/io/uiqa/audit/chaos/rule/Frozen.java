package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.PageTrouble;
import java.util.List;

final class Frozen implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/frozen",
          Severity.CRITICAL,
          "The page gives no answer for `frozenAfter` (5 s), and does so again on a second try.",
          "Profile the last step for an endless loop, or for a regular expression that"
              + " backtracks.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene
        .detail(Detail.Breakdown.class)
        .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.FROZEN)
        .map(
            breakdown ->
                Failure.of(
                    RULE, scene, scene.origin(), breakdown.reason() + " " + scene.when() + "."))
        .stream()
        .toList();
  }
}
