package io.uiqa.audit.onboarding.visit;

import java.util.List;

/** The order of the visits that follow from the first ones, the most telling first. */
public enum Urgency {
  FIRST_WALK,
  /** The walks that find most in a guide, and the refusals of permissions. */
  MAIN_WALK,
  /** The first page with a list or a search. */
  FIRST_LIST,
  OTHER_WALK,
  OTHER_LIST,
  /** A journey may end a guide for good. */
  JOURNEY;

  private static final int SPACING = 100_000;

  /**
   * The rank of an experiment.
   *
   * @param place orders those of one urgency, which several threads may submit
   */
  public int rank(int place) {
    return List.of(values()).indexOf(this) * SPACING + place;
  }
}
