package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;

final class NoRecovery implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/no-recovery",
          Severity.MAJOR,
          "After the steps, the start page no longer loads or works, although it did before.",
          "Check what the steps have stored, in the browser or on the server, before the page"
              + " relies on it.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    if (!scene.is(Verb.START_OVER) || scene.noise().hindered()) {
      return List.of();
    }
    return state(scene)
        .map(
            state ->
                Failure.of(
                    RULE,
                    scene,
                    "start page",
                    "The start page worked at first, and afterwards it " + state + "."))
        .stream()
        .toList();
  }

  private static Optional<String> state(Scene scene) {
    if (scene.detail().isPresent()) {
      return scene
          .detail(Detail.Breakdown.class)
          .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.REFUSED)
          .map(breakdown -> "does not load");
    }
    if (scene.pageStatus() >= 500) {
      return Optional.of("answers with status " + scene.pageStatus());
    }
    if (scene.after().empty()) {
      return Optional.of("is blank");
    }
    return BlankPage.errorScreen(scene).map(line -> "shows only an error screen");
  }
}
