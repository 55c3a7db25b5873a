/**
 * The rules of the onboarding audit. Each is a pure function of the kinds of evidence that it
 * names.
 */
@NullMarked
package io.uiqa.audit.onboarding.rule;

import org.jspecify.annotations.NullMarked;
