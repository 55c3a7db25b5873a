/** What each provocation brought up, and how that compares with the undisturbed page. */
@NullMarked
package io.uiqa.audit.errors.evidence;

import org.jspecify.annotations.NullMarked;
