package io.uiqa.audit.loading.rule;

/**
 * The numbers that the rules go by. Times are milliseconds, and sizes are shares of the content's.
 */
public record LoadingLimits(
    long patience,
    long lateAfter,
    long shortestShowing,
    long timeout,
    double maxShift,
    double skeletonWidth,
    double skeletonHeight,
    int skeletonOffset,
    int maxSpinners) {}
