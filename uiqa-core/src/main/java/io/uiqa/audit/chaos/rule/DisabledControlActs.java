package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class DisabledControlActs extends ChaosRule {

  DisabledControlActs() {
    super(
        "chaos/disabled-control-acts",
        Severity.MAJOR,
        "A control that is shown as disabled still writes, or leaves the page. Minor when it only"
            + " replaces text, which may be an explanation.",
        "Use the disabled attribute of a button, or return from the handler while the control is"
            + " disabled.");
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    if (!seen.is(Verb.CLICK)
        || seen.target().filter(aimed -> aimed.control().disabled()).isEmpty()
        || seen.detail().isPresent()) {
      return Stream.empty();
    }
    Optional<String> deed = deedOf(seen);
    String message =
        "%s is shown as disabled, but a click on it %s."
            .formatted(seen.step().orElseThrow().target(), deed.orElse("changes the page"));
    ChaosFailure failure = failure(seen, seen.origin(), message);
    if (deed.isPresent()) {
      return Stream.of(failure);
    }
    return replacesText(seen) ? Stream.of(failure.rated(Severity.MINOR)) : Stream.empty();
  }

  private static Optional<String> deedOf(StepEvidence seen) {
    return seen.activity().calls().stream()
        .filter(call -> WriteIntents.records(call.request()))
        .map(call -> "sends " + call.name())
        .findFirst()
        .or(
            () ->
                Optional.of("goes to " + seen.after().place())
                    .filter(any -> !seen.before().place().equals(seen.after().place())));
  }

  /** A hint or a tooltip only adds text. */
  private static boolean replacesText(StepEvidence seen) {
    Set<String> before = seen.before().words();
    Set<String> after = seen.after().words();
    return !before.containsAll(after) && !after.containsAll(before);
  }

  /** A key that does nothing lets as much time pass as the click. */
  @Override
  public Optional<List<Step>> calmly(StepEvidence seen) {
    return Optional.of(seen.endingIn(Step.of(Verb.PRESS, "Tab")));
  }

  @Override
  public Optional<ChaosFailure> compare(
      ChaosFailure suspected, StepEvidence seen, StepEvidence calm) {
    boolean happensAnyway =
        deedOf(seen).isPresent() ? deedOf(seen).equals(deedOf(calm)) : replacesText(calm);
    return happensAnyway ? Optional.empty() : Optional.of(suspected);
  }
}
