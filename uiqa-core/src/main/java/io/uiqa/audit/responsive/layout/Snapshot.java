package io.uiqa.audit.responsive.layout;

import java.util.List;

/**
 * A page as {@code measure.js} sends it. Places are in tenths of a pixel, as x, y, width and
 * height.
 *
 * @param looks those that are new since the last snapshot, from the id {@code firstLook} on
 * @param boxes for each box its key, its parent's index, its look's id and its place
 * @param lines for each line of text its box's index, the length of its text node and its place
 * @param skipped how many members of very long lists were left out
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Read once and never compared; boxing would cost more than measuring.
public record Snapshot(
    Viewport viewport,
    int firstLook,
    List<Look> looks,
    long[] boxes,
    long[] lines,
    List<BoxDetail> details,
    int skipped) {}
