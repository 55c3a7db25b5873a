/**
 * From what the rules saw to the verdict: grouping by cause, ids, ignores and thresholds. The
 * records here are the format of {@code findings.json}.
 */
@NullMarked
package io.uiqa.model.finding;

import org.jspecify.annotations.NullMarked;
