/** A visitor with a clean profile, and what all checks of the first visit share. */
@NullMarked
package io.uiqa.audit.onboarding.visit;

import org.jspecify.annotations.NullMarked;
