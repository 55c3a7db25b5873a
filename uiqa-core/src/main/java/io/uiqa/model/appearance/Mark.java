package io.uiqa.model.appearance;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a person can see of an element. An element may have several, or none.
 *
 * @param look equal for marks that look alike, whatever their classes: a text, or a digest of the
 *     paint
 * @param range the value of a progress bar, where the mark belongs to one
 */
public record Mark(
    int key, Kind kind, String look, Set<Trait> traits, Area area, @Nullable Range range) {
  /** What sort of thing is seen. */
  public enum Kind {
    TEXT,
    /** A background, a border, a picture or a generated box. */
    SHAPE,
    /** Lowered opacity, a filter or a waiting cursor. */
    DIMMING
  }

  /** What else is known of a mark. */
  public enum Trait {
    /** It turns quickly, without end. */
    SPINS,
    /** It has an endless animation. */
    MOVES,
    /** It has an animation that will end. */
    SETTLES,
    /** A class or an id of it, or of an element just around it, speaks of loading. */
    HINTED,
    /** It holds no text. */
    BARE,
    FILLED,
    PICTURE,
    /** It is out of the flow and filled, so it may lie over other things. */
    VEIL,
    METER,
    IN_CONTROL,
    IN_HEADING,
    IN_LIVE_REGION
  }

  /**
   * What a progress bar declares.
   *
   * @param value null when the bar is indeterminate
   */
  public record Range(@Nullable Double value, double min, double max, boolean named) {}

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  /** A text, or a picture that is no control's icon. */
  public boolean isContent() {
    return isText() || (is(Trait.PICTURE) && !is(Trait.IN_CONTROL));
  }

  /** Dots that come and go after a text do not make it another. */
  public String identity() {
    return kind + " " + StringUtils.stripEnd(look, ".…・ ");
  }
}
