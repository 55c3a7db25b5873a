package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.CardButton;
import io.uiqa.audit.onboarding.evidence.Guide;
import io.uiqa.audit.onboarding.evidence.GuideCard;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Barrier;
import io.uiqa.audit.onboarding.evidence.GuideEvidence.Typed;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.evidence.Spot;
import java.util.Optional;
import java.util.stream.Stream;

/** A guide fails those who have no mouse, or a screen reader. */
final class KeyboardUse extends OnboardingRule {

  KeyboardUse() {
    super(
        "keyboard",
        Severity.MAJOR,
        "A guide can be neither completed nor left by keyboard. Minor when only one of them works,"
            + " for lost focus, and for a missing role or name.",
        "Use a named dialog with real, named buttons, move the focus into each step, and close on"
            + " Escape.");
    on(Typed.class, this::ofWalk);
  }

  private Stream<OnboardingFault> ofWalk(Typed walk) {
    // Mending the controls comes first, and the rest is part of that.
    return walk.barrier()
        .map(barrier -> Stream.of(ofBarrier(walk.guide(), barrier)))
        .orElseGet(
            () ->
                Stream.of(ofFocus(walk), ofDialog(walk), ofButtons(walk.guide()))
                    .flatMap(Optional::stream));
  }

  private OnboardingFault ofBarrier(Guide guide, Barrier barrier) {
    String what =
        barrier.canBeLeft()
            ? "can be left, but not completed,"
            : "can be neither completed nor left";
    return fault(
            guide.cause(),
            "%s %s by keyboard: %s."
                .formatted(guide.step(barrier.card(), barrier.index()), what, barrier.because()),
            barrier.screenshot())
        .minorIf(barrier.canBeLeft());
  }

  private Optional<OnboardingFault> ofFocus(Typed walk) {
    Screenshot start = walk.guide().stops().get(0).screenshot();
    if (walk.first().modal() && !walk.first().focused()) {
      return slight(
          walk.guide(), "focus", "The %s covers the page, but leaves the focus outside.", start);
    }
    return walk.focusDropped().isEmpty()
        ? Optional.empty()
        : slight(
            walk.guide(),
            "focus",
            "The %s drops the focus when the next step comes up.",
            start.after(walk.focusDropped()));
  }

  private Optional<OnboardingFault> ofDialog(Typed walk) {
    Screenshot start = walk.guide().stops().get(0).screenshot();
    if (walk.first().floats() && walk.first().dialog() == GuideCard.Dialog.NONE) {
      return slight(
          walk.guide(), "role", "The %s lies over the page, but has no dialog role.", start);
    }
    return walk.first().dialog() == GuideCard.Dialog.UNNAMED
        ? slight(walk.guide(), "name", "The dialog of the %s has no accessible name.", start)
        : Optional.empty();
  }

  private Optional<OnboardingFault> ofButtons(Guide guide) {
    return guide.stops().stream()
        .flatMap(
            stop ->
                stop
                    .card()
                    .unnamedButton()
                    .flatMap(
                        button -> {
                          String what =
                              button.role() == CardButton.Role.LEAVE
                                  ? "close button"
                                  : "navigation";
                          return slight(
                              guide,
                              "button",
                              "The " + what + " of the %s has no accessible name.",
                              stop.screenshot().about(stop.unnamed(), button.area()));
                        })
                    .stream())
        .findFirst();
  }

  /** The component is at fault, on whichever page it shows. */
  private Optional<OnboardingFault> slight(Guide guide, String cause, String message, Spot spot) {
    return Optional.of(
        fault(guide.first().kind() + " " + cause, message.formatted(guide.noun()), spot)
            .minorIf(true));
  }
}
