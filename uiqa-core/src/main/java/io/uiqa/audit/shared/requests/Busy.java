package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Mark;

/** How busy a mark looks by itself, before its coming and going is known. */
public final class Busy {
  private static final int LONGEST_NOTICE = 60;

  private Busy() {}

  /** If this comes with a request and goes with its answer, it is an indicator beyond doubt. */
  public static boolean looks(Mark mark) {
    if (mark.is(Mark.Trait.METER)) {
      return false;
    }
    return mark.is(Mark.Trait.MOVES)
        || says(mark)
        || trailsOff(mark)
        || (!mark.isText()
            && (mark.range() != null || (mark.is(Mark.Trait.HINTED) && mark.is(Mark.Trait.BARE))));
  }

  /** A short text that speaks of waiting. */
  public static boolean says(Mark mark) {
    return mark.isText()
        && mark.look().length() <= LONGEST_NOTICE
        && WaitCue.BUSY.isIn(mark.look());
  }

  /** A few words and an ellipsis speak of waiting in most languages. */
  private static boolean trailsOff(Mark mark) {
    return mark.isText()
        && mark.look().length() <= LONGEST_NOTICE / 2
        && hasEllipsis(mark)
        && !mark.is(Mark.Trait.IN_CONTROL);
  }

  private static boolean hasEllipsis(Mark mark) {
    return mark.look().endsWith("...") || mark.look().endsWith("…");
  }

  /** It claims to be at work now, whatever stands beside it. */
  public static boolean insists(Mark mark) {
    return mark.is(Mark.Trait.MOVES) || says(mark);
  }

  /** It could hardly be decoration or data, even if it never goes. */
  public static boolean isUnmistakable(Mark mark) {
    Mark.Range range = mark.range();
    return (mark.is(Mark.Trait.MOVES)
            && (range == null ? mark.is(Mark.Trait.HINTED) : range.value() == null))
        || (mark.is(Mark.Trait.SPINS) && mark.is(Mark.Trait.BARE))
        || (says(mark) && hasEllipsis(mark))
        || (mark.isText()
            && WaitCue.WAITING.isAllOf(mark.look())
            && !mark.is(Mark.Trait.IN_CONTROL)
            && !mark.is(Mark.Trait.IN_HEADING));
  }

  /** Whether a recording ends with an indicator on screen that was not there before. */
  public static boolean remainsIn(Recording recording) {
    Moment last = recording.last();
    return last.onScreen(last.seen().without(recording.before().seen())).stream()
        .anyMatch(Busy::isUnmistakable);
  }
}
