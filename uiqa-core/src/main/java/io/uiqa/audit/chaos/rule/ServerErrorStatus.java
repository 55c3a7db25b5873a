package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class ServerErrorStatus implements ChaosRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "chaos/server-error",
          Severity.MAJOR,
          "The app's server answers with a status of 500 or more.",
          "Find the request in the server's log, and refuse bad input with a 4xx status.");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public int precedence() {
    return 60;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen.activity().failures().stream()
        .filter(call -> call.status() >= 500)
        .map(
            call ->
                ChaosFailure.of(
                        RULE,
                        seen,
                        call.name(),
                        "%s is answered with status %d %s."
                            .formatted(
                                call.name(),
                                call.status(),
                                seen.step().isEmpty() ? "as the page loads" : seen.when()))
                    .during(call.name()))
        .distinct();
  }
}
