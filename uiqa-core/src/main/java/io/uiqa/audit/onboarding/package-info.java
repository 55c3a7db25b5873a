/** The audit of the first visit. */
@NullMarked
package io.uiqa.audit.onboarding;

import org.jspecify.annotations.NullMarked;
