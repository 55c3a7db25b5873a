package io.uiqa.audit.shared.requests;

import io.uiqa.model.step.Element;
import org.jspecify.annotations.Nullable;

/**
 * A layout shift, as the browser scores it.
 *
 * @param at milliseconds of page time since the request began
 * @param moved the largest element that moved, unless it is gone
 */
public record Shift(long at, double score, @Nullable Element moved, int pixels) {}
