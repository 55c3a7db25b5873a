package io.uiqa.audit.shared.requests;

import java.util.List;

/**
 * How messages are brought up and looked at. Times are milliseconds.
 *
 * @param timeout how long the page gets to give up by itself
 * @param widths those at which each message is measured
 */
public record MessageOptions(
    List<Provocation> failures, long slowAfter, long timeout, List<Integer> widths) {}
