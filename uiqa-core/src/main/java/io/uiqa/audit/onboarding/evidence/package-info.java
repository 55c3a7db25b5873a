/** The evidence of the onboarding audit: what a first visit has shown, and what was done to it. */
@NullMarked
package io.uiqa.audit.onboarding.evidence;

import org.jspecify.annotations.NullMarked;
