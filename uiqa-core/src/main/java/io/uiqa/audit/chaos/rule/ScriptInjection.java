package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class ScriptInjection implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/script-injection",
          Severity.CRITICAL,
          "Typed markup runs as script. Major when it only becomes elements.",
          "Write what users enter as text (textContent, or an escaping template), or pass it"
              + " through a sanitizer.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene.marks().entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .flatMap(mark -> judge(scene, mark.getKey(), mark.getValue()).stream())
        .toList();
  }

  private static Optional<Failure> judge(Scene scene, long mark, Element field) {
    boolean ran = scene.after().ranMarks().contains(mark);
    if (!ran && !scene.after().parsedMarks().contains(mark)) {
      return Optional.empty();
    }
    String name = field.text().isEmpty() ? field.name() : "'" + field.text() + "'";
    String message =
        "Markup that is pasted into %s %s on %s."
            .formatted(name, ran ? "runs as script" : "becomes elements", scene.after().place());
    return Optional.of(
        Failure.of(
                RULE,
                scene,
                (field.signature() + " " + field.text()).replaceAll("\\d+", "0"),
                message)
            .at(Optional.of(field))
            .rated(ran ? Severity.CRITICAL : Severity.MAJOR));
  }
}
