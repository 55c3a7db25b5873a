/** Finds wizards, welcome dialogs and tours, and walks every way through them. */
@NullMarked
package io.uiqa.audit.onboarding.guide;

import org.jspecify.annotations.NullMarked;
