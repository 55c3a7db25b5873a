/** Makes lists empty, and gathers what stands in their place. */
@NullMarked
package io.uiqa.audit.onboarding.empty;

import org.jspecify.annotations.NullMarked;
