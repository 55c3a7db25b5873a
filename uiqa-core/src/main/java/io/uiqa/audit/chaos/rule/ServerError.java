package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;

final class ServerError implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/server-error",
          Severity.MAJOR,
          "The app's server answers with a status of 500 or more.",
          "Find the request in the server's log, and refuse bad input with a 4xx status.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene.noise().failures().stream()
        .filter(call -> call.status() >= 500)
        .map(
            call ->
                Failure.of(
                        RULE,
                        scene,
                        call.name(),
                        "%s is answered with status %d %s."
                            .formatted(
                                call.name(),
                                call.status(),
                                scene.moves().isEmpty() ? "as the page loads" : scene.when()))
                    .during(call.name()))
        .distinct()
        .toList();
  }
}
