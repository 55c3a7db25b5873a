package io.uiqa.audit.responsive.layout;

import io.uiqa.model.page.Screen;
import java.util.List;

/**
 * All that a {@link Layout} is made of.
 *
 * @param looks all looks of the document, by their ids
 */
public record Measurement(
    Screen screen, Snapshot snapshot, List<Look> looks, LayoutLimits limits) {}
