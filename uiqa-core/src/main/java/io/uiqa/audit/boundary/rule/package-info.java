/** The rules of the boundary audit. Each is a pure function of one operation's evidence. */
@NullMarked
package io.uiqa.audit.boundary.rule;

import org.jspecify.annotations.NullMarked;
