package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/** Evidence of one walk through a guide. An index counts its steps from 0. */
public sealed interface GuideEvidence extends VisitEvidence {
  /** A walk from the start, as far as it leads. */
  record Completed(Guide guide, List<TourTarget.Lookup> lookups, Optional<Standstill> standstill)
      implements GuideEvidence {}

  /**
   * The last step of a walk, where that could not be completed.
   *
   * @param refused the permission that the step has asked for
   */
  record Standstill(Optional<String> refused, boolean canBeLeft, Screenshot screenshot) {}

  /** A try to leave a step, after which {@code remaining} showed last. */
  record Left(Guide guide, GuideCard card, int index, Advance move, int remaining)
      implements GuideEvidence {}

  /**
   * The page that a guide has left behind.
   *
   * @param how such as "completed"
   * @param withheld whether the page may only be waiting for a write that the rehearsal keeps back
   */
  record Ended(
      Guide guide,
      String how,
      PageCondition start,
      PageCondition now,
      boolean dialog,
      boolean withheld)
      implements GuideEvidence {
    public Optional<String> harm() {
      return now.harmAfterGuide(start, dialog).filter(harm -> now.blank() || now.blocked());
    }
  }

  /**
   * The same user's return after the end of a guide.
   *
   * @param when such as "on the next load"
   * @param shown the step that shows
   */
  record Returned(Guide guide, String how, String when, int shown) implements GuideEvidence {}

  /** A step as it was completed, and as going back to it has found it. */
  record WentBack(Guide guide, int index, GuideCard filled, GuideCard now)
      implements GuideEvidence {}

  /**
   * A reload on a step.
   *
   * @param resumed what came of going on as far as possible. Empty where no step has shown
   * @param reached the index of the step that this got to
   */
  record Reloaded(
      Guide guide,
      int index,
      GuideCard left,
      PageCondition start,
      PageCondition now,
      boolean dialog,
      Optional<Advance> resumed,
      int reached)
      implements GuideEvidence {}

  /**
   * A step that was completed with no network.
   *
   * @param now the step that showed last, once the network was back
   * @param unsent where the guide went on although the request with an entered value had failed
   * @param turnsUp whether that value was still stored or shown, or was sent later
   */
  record WentOffline(
      Guide guide,
      int index,
      GuideCard filled,
      Advance move,
      GuideCard now,
      Optional<Screenshot> unsent,
      boolean turnsUp)
      implements GuideEvidence {}

  /**
   * A walk by keyboard alone.
   *
   * @param focusDropped the steps after which the focus first was nowhere, or none
   */
  record Typed(Guide guide, GuideCard first, List<Step> focusDropped, Optional<Barrier> barrier)
      implements GuideEvidence {}

  /** A step that the mouse gets past, and the keyboard does not. */
  record Barrier(
      GuideCard card, int index, String because, boolean canBeLeft, Screenshot screenshot) {}
}
