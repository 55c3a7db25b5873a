package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

final class ConsoleError implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/console-error",
          Severity.MINOR,
          "The page logs an error. Not those in `ignoredErrors`, nor those that follow from a"
              + " request that uiqa or the server refused.",
          "Fix what is logged, or add a part of the message to ignoredErrors.");

  private final Limits limits;

  ConsoleError(Limits limits) {
    this.limits = limits;
  }

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    boolean wasRefused =
        Stream.concat(scene.noise().calls().stream(), scene.noise().failures().stream())
            .anyMatch(call -> call.status() >= 400);
    return Errors.own(scene.noise().consoleErrors(), scene, limits)
        .filter(error -> !wasRefused)
        .distinct()
        .map(
            error ->
                Failure.of(
                        RULE,
                        scene,
                        Errors.cause(error),
                        "%s, the page logs the error %s"
                            .formatted(StringUtils.capitalize(scene.when()), Errors.quote(error)))
                    .showing(error.message()))
        .toList();
  }
}
