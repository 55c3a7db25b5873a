/** The rules of the chaos audit. Each judges one step, and needs no browser. */
@NullMarked
package io.uiqa.audit.chaos.rule;

import org.jspecify.annotations.NullMarked;
