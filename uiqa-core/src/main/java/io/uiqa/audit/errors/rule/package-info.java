/** The rules of the errors audit: functions from evidence to flaws. */
@NullMarked
package io.uiqa.audit.errors.rule;

import org.jspecify.annotations.NullMarked;
