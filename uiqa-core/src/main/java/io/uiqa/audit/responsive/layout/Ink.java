package io.uiqa.audit.responsive.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of content as it is painted: a line of text, the face of a control, an icon or an image.
 *
 * @param rect for text, the band that its glyphs fill, without the leading above and below
 */
public record Ink(Kind kind, Box box, Rect rect, Clip clip) {
  /** What is painted. */
  public enum Kind {
    TEXT,
    CONTROL,
    ICON,
    IMAGE
  }

  /** The part that the user can get to see. */
  public Rect visible() {
    return rect.intersect(clip.lasting());
  }

  public boolean isShown() {
    return visible().measures(2);
  }

  /** The boxes from its own up to, but without, {@code outer}. */
  public List<Box> pathTo(@Nullable Box outer) {
    return box.pathApartFrom(outer);
  }

  /** What a message calls it. */
  public String noun() {
    return switch (kind) {
      case TEXT -> "text";
      case CONTROL -> "a control";
      case ICON -> "an icon";
      case IMAGE -> "an image";
    };
  }
}
