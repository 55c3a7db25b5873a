package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class DisabledControlActs implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/disabled-control-acts",
          Severity.MAJOR,
          "A control that is shown as disabled still writes, or leaves the page. Minor when it only"
              + " replaces text, which may be an explanation.",
          "Use the disabled attribute of a button, or return from the handler while the control is"
              + " disabled.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    if (!scene.is(Verb.CLICK)
        || scene.target().filter(aimed -> aimed.control().disabled()).isEmpty()
        || scene.detail().isPresent()) {
      return List.of();
    }
    Optional<String> deed = deedOf(scene);
    String message =
        "%s is shown as disabled, but a click on it %s."
            .formatted(scene.move().orElseThrow().target(), deed.orElse("changes the page"));
    Failure failure = Failure.of(RULE, scene, scene.origin(), message);
    if (deed.isPresent()) {
      return List.of(failure);
    }
    return replacesText(scene) ? List.of(failure.rated(Severity.MINOR)) : List.of();
  }

  private static Optional<String> deedOf(Scene scene) {
    return scene.noise().calls().stream()
        .filter(call -> Writes.records(call.request()))
        .map(call -> "sends " + call.name())
        .findFirst()
        .or(
            () ->
                Optional.of("goes to " + scene.after().place())
                    .filter(any -> !scene.before().place().equals(scene.after().place())));
  }

  /** A hint or a tooltip only adds text. */
  private static boolean replacesText(Scene scene) {
    Set<String> before = scene.before().words();
    Set<String> after = scene.after().words();
    return !before.containsAll(after) && !after.containsAll(before);
  }

  /** A key that does nothing lets as much time pass as the click. */
  @Override
  public Optional<List<Step>> calmly(Scene scene) {
    List<Step> moves = new ArrayList<>(scene.moves());
    moves.set(moves.size() - 1, Step.of(Verb.PRESS, "Tab"));
    return Optional.of(moves);
  }

  @Override
  public Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    boolean happensAnyway =
        deedOf(scene).isPresent() ? deedOf(scene).equals(deedOf(calm)) : replacesText(calm);
    return happensAnyway ? Optional.empty() : Optional.of(suspected);
  }
}
