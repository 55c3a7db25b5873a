package io.uiqa.audit.responsive.layout;

/** What an element is, how it is placed and how it is painted. {@code traits.js} decides. */
public enum Trait {
  /** The {@code html} or {@code body} element. */
  ROOT,
  CONTROL,
  FIELD,
  DISABLED,
  /** A control that the browser sizes and draws. */
  NATIVE,
  IN_SENTENCE,
  HEADING,
  LABEL,
  NAV,
  BANNER,
  FOOTER,
  /** Breadcrumbs or pagination, which shrink by design. */
  TRAIL,
  /** A dialog, menu or tooltip by its role. */
  POPUP,
  TOP_LAYER,
  /** Hidden from assistive technology, as decoration and closed drawers are. */
  UNSPOKEN,
  CAROUSEL,
  TABLE,
  FRAME,
  NOT_BODY_TEXT,
  /** An image, drawing or video. */
  GRAPHIC,
  MEANINGFUL,
  /** An image that is stretched to fill its box. */
  STRETCHES,
  CROPS,
  /** An empty element that draws a glyph. */
  ICON,
  RELATIVE,
  ABSOLUTE,
  FIXED,
  STICKY,
  FLOAT,
  /** Has no box of its own, only lines. */
  INLINE,
  /** Stands on a line, with or without a box of its own. */
  IN_LINE,
  FLEX,
  WRAPS,
  GRID,
  CELL,
  TRANSFORMED,
  ROTATED,
  /** Is the containing block even of fixed descendants. */
  HOLDS_FIXED,
  STACKING,
  /** Moved from its place by an offset or a negative margin. */
  NUDGED,
  /** Has a width of its own, whatever room there is. */
  RIGID,
  ANIMATED,
  /** Not painted itself, though its children may be. */
  INVISIBLE,
  /** Not painted, and neither are its children. */
  TRANSPARENT,
  FAINT,
  SEE_THROUGH,
  /** Its text is too pale to count. */
  NO_INK,
  OPAQUE,
  /** Has a background image. */
  PICTURED,
  SHADOW,
  ROUND,
  DISMISSIBLE,
  CLIPS_X,
  CLIPS_Y,
  SCROLLS_X,
  SCROLLS_Y,
  /** Scrolls from another corner than its top left, or by a script. */
  REVERSED,
  UNWRAPPED,
  ELLIPSIS,
  /** What it clips is offered by a tooltip or a control, or fades out by design. */
  OFFERS_MORE
}
