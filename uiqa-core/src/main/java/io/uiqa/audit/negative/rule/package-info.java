/** The rules of the negative audit. Each is a pure function of one operation's evidence. */
@NullMarked
package io.uiqa.audit.negative.rule;

import org.jspecify.annotations.NullMarked;
