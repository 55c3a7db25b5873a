package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class StaleSession extends ChaosRule {

  StaleSession() {
    super(
        "chaos/stale-session",
        Severity.MAJOR,
        "After a sign-out in another tab and a reload, a tab still shows what only the signed-in"
            + " user sees.",
        "End the session on the server, send private responses with Cache-Control: no-store, and"
            + " clear what the page has stored.");
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen.detail(StepDetail.SignedOut.class).stream()
        .filter(out -> !stillShown(seen, out).isEmpty())
        .map(
            out ->
                failure(
                    seen,
                    "session",
                    "After signing out in a second tab and reloading, %s still shows what only the signed-in user sees."
                        .formatted(seen.before().place())));
  }

  private static List<String> stillShown(StepEvidence seen, StepDetail.SignedOut out) {
    Set<String> elsewhere = out.otherTab().lines();
    Set<String> after = seen.after().lines();
    return seen.before().lines().stream()
        .filter(line -> after.contains(line) && !elsewhere.contains(line))
        .toList();
  }

  @Override
  public Optional<List<Step>> calmly(StepEvidence seen) {
    return Optional.of(List.of(Step.of(Verb.COME_SIGNED_OUT)));
  }

  /** A line or two may be a tip of the day, or a cart that the browser keeps. */
  @Override
  public Optional<ChaosFailure> compare(
      ChaosFailure suspected, StepEvidence seen, StepEvidence calm) {
    Set<String> forAnyone = calm.after().lines();
    long own = seen.before().lines().stream().filter(line -> !forAnyone.contains(line)).count();
    long left =
        seen.detail(StepDetail.SignedOut.class).stream()
            .flatMap(out -> stillShown(seen, out).stream())
            .filter(line -> !forAnyone.contains(line))
            .count();
    return left * 2 > own ? Optional.of(suspected) : Optional.empty();
  }
}
