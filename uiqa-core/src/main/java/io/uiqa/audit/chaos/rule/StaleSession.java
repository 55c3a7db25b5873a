package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class StaleSession implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/stale-session",
          Severity.MAJOR,
          "After a sign-out in another tab and a reload, a tab still shows what only the signed-in"
              + " user sees.",
          "End the session on the server, send private responses with Cache-Control: no-store, and"
              + " clear what the page has stored.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene.detail(Detail.SignedOut.class).stream()
        .filter(out -> !stillShown(scene, out).isEmpty())
        .map(
            out ->
                Failure.of(
                    RULE,
                    scene,
                    "session",
                    "After signing out in a second tab and reloading, %s still shows what only the signed-in user sees."
                        .formatted(scene.before().place())))
        .toList();
  }

  private static List<String> stillShown(Scene scene, Detail.SignedOut out) {
    Set<String> elsewhere = out.otherTab().lines();
    Set<String> after = scene.after().lines();
    return scene.before().lines().stream()
        .filter(line -> after.contains(line) && !elsewhere.contains(line))
        .toList();
  }

  @Override
  public Optional<List<Step>> calmly(Scene scene) {
    return Optional.of(List.of(Step.of(Verb.COME_SIGNED_OUT)));
  }

  /** A line or two may be a tip of the day, or a cart that the browser keeps. */
  @Override
  public Optional<Failure> compare(Failure suspected, Scene scene, Scene calm) {
    Set<String> forAnyone = calm.after().lines();
    long own = scene.before().lines().stream().filter(line -> !forAnyone.contains(line)).count();
    long left =
        scene.detail(Detail.SignedOut.class).stream()
            .flatMap(out -> stillShown(scene, out).stream())
            .filter(line -> !forAnyone.contains(line))
            .count();
    return left * 2 > own ? Optional.of(suspected) : Optional.empty();
  }
}
