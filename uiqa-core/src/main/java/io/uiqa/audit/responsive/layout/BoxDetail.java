package io.uiqa.audit.responsive.layout;

import org.jspecify.annotations.Nullable;

/**
 * What only some boxes have.
 *
 * @param box its index
 * @param width of an image's content, or of the area in which a finger hits a control
 * @param spareX how much wider its content is than what it shows
 * @param destination where a link leads
 */
public record BoxDetail(
    int box,
    double width,
    double height,
    double naturalWidth,
    double naturalHeight,
    int spareX,
    int spareY,
    double scrolledX,
    double scrolledY,
    @Nullable String destination) {
  static final BoxDetail NONE = new BoxDetail(-1, 0, 0, 0, 0, 0, 0, 0, 0, null);
}
