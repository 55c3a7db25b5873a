package io.uiqa.audit.responsive.layout;

/**
 * The settings that rules go by, under their names in the manual.
 *
 * @param longerText in percent
 */
public record LayoutLimits(
    double maxDistortion,
    double maxPinnedShare,
    int touchTargetSize,
    int minTouchTargetSize,
    double minFontSize,
    int longerText,
    double minLineHeight,
    double maxLineHeight) {}
