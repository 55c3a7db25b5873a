package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Advance;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Reloaded;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.WentOffline;
import io.uiqa.audit.onboarding.evidence.Spot;
import io.uiqa.model.page.Ability;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A guide does not survive a reload, or the loss of the network. */
final class ResumeBroken extends OnboardingRule {

  ResumeBroken() {
    super(
        "resume-broken",
        Severity.MAJOR,
        "Leaving half-way leads to a broken state, or losing the network loses what was entered.",
        "Store the values with the step number, or start again. Keep a step's values until the"
            + " server has them.");
    on(Reloaded.class, this::afterReload);
    on(WentOffline.class, this::offline);
  }

  /** Resuming, starting again and staying away are all fine, as long as the user can go on. */
  private Stream<OnboardingFault> afterReload(Reloaded reload) {
    Guide guide = reload.guide();
    Optional<String> harm =
        reload.resumed().isPresent()
            ? harmOnResuming(reload, reload.resumed().get())
            : reload
                .now()
                .harmAfterGuide(reload.start(), reload.dialog())
                .map(what -> "the page " + what);
    return harm.stream()
        .map(
            what ->
                fault(
                    guide.cause() + " reload",
                    "After a reload on %s, %s."
                        .formatted(guide.within(reload.left(), reload.index()), what),
                    Spot.now(0)));
  }

  private static Optional<String> harmOnResuming(Reloaded reload, Advance move) {
    if (reload.now().hasGarbageSince(reload.start())) {
      return Optional.of("it shows \"" + reload.now().garbage() + "\"");
    }
    boolean stuckAnyway =
        !reload.guide().end().ends() && reload.reached() == reload.guide().lastIndex();
    return move.is(Advance.Kind.STAYED) && !stuckAnyway
        ? Optional.of("it cannot be completed: " + move.detail())
        : Optional.empty();
  }

  private Stream<OnboardingFault> offline(WentOffline step) {
    String cause = step.guide().cause() + " offline";
    String opening =
        "Completing %s offline ".formatted(step.guide().within(step.filled(), step.index()));
    return step
        .now()
        .wipedSince(step.filled())
        .filter(field -> !step.move().ends() && step.now().resembles(step.filled()))
        .map(
            field ->
                fault(
                    cause,
                    opening + "wipes what was entered.",
                    step.unsent().isPresent() ? step.unsent().get() : Spot.now(field.key())))
        .or(
            () ->
                step.unsent()
                    .filter(shot -> !step.turnsUp())
                    .map(
                        shot ->
                            fault(
                                cause,
                                opening
                                    + "loses what was entered: the request fails, and is never sent"
                                    + " again.",
                                shot)))
        .stream();
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.CONNECTIONS);
  }
}
