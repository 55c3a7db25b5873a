package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

final class UncaughtException implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/uncaught-exception",
          Severity.MAJOR,
          "An exception or a rejected promise escapes. One finding for each place that throws."
              + " Minor in a script of another origin.",
          "Take the steps with the browser's console open, and handle the state that the code does"
              + " not expect.");

  private final Limits limits;

  UncaughtException(Limits limits) {
    this.limits = limits;
  }

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return Errors.own(scene.noise().exceptions(), scene, limits)
        .distinct()
        .map(
            error ->
                Failure.of(
                        RULE,
                        scene,
                        Errors.cause(error),
                        "%s, the page throws %s"
                            .formatted(StringUtils.capitalize(scene.when()), Errors.quote(error)))
                    .knownBy(Errors.isInFile(error) ? error.where() : Errors.cause(error))
                    .showing(error.message())
                    .rated(limits.isForeign(error) ? Severity.MINOR : Severity.MAJOR))
        .toList();
  }
}
