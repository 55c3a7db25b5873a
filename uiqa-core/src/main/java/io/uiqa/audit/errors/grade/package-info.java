/** Scores the text of a message in six dimensions, by word lists. It needs no browser. */
@NullMarked
package io.uiqa.audit.errors.grade;

import org.jspecify.annotations.NullMarked;
