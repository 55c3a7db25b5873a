package io.uiqa.audit.errors.grade;

/** The best first. */
public enum Grade {
  A,
  B,
  C,
  D,
  F;

  static Grade of(int points, int most) {
    return switch (points * 10 / most) {
      case 10, 9 -> A;
      case 8 -> B;
      case 7 -> C;
      case 6 -> D;
      default -> F;
    };
  }

  public boolean isBelow(Grade other) {
    return compareTo(other) > 0;
  }

  Grade atBest(Grade cap) {
    return isBelow(cap) ? this : cap;
  }
}
