package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Verb;
import java.util.Optional;
import java.util.stream.Stream;

final class NoRecovery extends ChaosRule {

  NoRecovery() {
    super(
        "chaos/no-recovery",
        Severity.MAJOR,
        "After the steps, the start page no longer loads or works, although it did before.",
        "Check what the steps have stored, in the browser or on the server, before the page"
            + " relies on it.");
  }

  @Override
  public int precedence() {
    return 30;
  }

  @Override
  public Harm harm() {
    return Harm.MAY_LAST;
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    if (!seen.is(Verb.START_OVER) || seen.activity().hindered()) {
      return Stream.empty();
    }
    return state(seen)
        .map(
            state ->
                failure(
                    seen,
                    "start page",
                    "The start page worked at first, and afterwards it " + state + "."))
        .stream();
  }

  private static Optional<String> state(StepEvidence seen) {
    if (seen.detail().isPresent()) {
      return seen.breakdown()
          .filter(breakdown -> breakdown.kind() == PageTrouble.Kind.REFUSED)
          .map(breakdown -> "does not load");
    }
    if (seen.pageStatus() >= 500) {
      return Optional.of("answers with status " + seen.pageStatus());
    }
    if (seen.after().empty()) {
      return Optional.of("is blank");
    }
    return BlankPage.errorScreen(seen).map(line -> "shows only an error screen");
  }
}
