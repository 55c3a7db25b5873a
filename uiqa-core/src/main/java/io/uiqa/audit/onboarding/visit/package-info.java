/** A newcomer with a clean profile, and what all experiments on the first visit share. */
@NullMarked
package io.uiqa.audit.onboarding.visit;

import org.jspecify.annotations.NullMarked;
