package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.step.Element;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

final class ScriptInjection extends ChaosRule {

  ScriptInjection() {
    super(
        "chaos/script-injection",
        Severity.CRITICAL,
        "Typed markup runs as script. Major when it only becomes elements.",
        "Write what users enter as text (textContent, or an escaping template), or pass it"
            + " through a sanitizer.");
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen.marks().entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .flatMap(mark -> judge(seen, mark.getKey(), mark.getValue()).stream());
  }

  private Optional<ChaosFailure> judge(StepEvidence seen, long mark, Element field) {
    boolean ran = seen.after().ranMarks().contains(mark);
    if (!ran && !seen.after().parsedMarks().contains(mark)) {
      return Optional.empty();
    }
    String name = field.text().isEmpty() ? field.name() : "'" + field.text() + "'";
    String message =
        "Markup that is pasted into %s %s on %s."
            .formatted(name, ran ? "runs as script" : "becomes elements", seen.after().place());
    return Optional.of(
        failure(seen, (field.signature() + " " + field.text()).replaceAll("\\d+", "0"), message)
            .at(Optional.of(field))
            .rated(ran ? Severity.CRITICAL : Severity.MAJOR));
  }
}
