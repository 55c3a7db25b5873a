/**
 * The rules of the responsive audit. Each is a pure function from layouts to faults, with its id,
 * severity, explanation and fix beside it.
 */
@NullMarked
package io.uiqa.audit.responsive.rule;

import org.jspecify.annotations.NullMarked;
