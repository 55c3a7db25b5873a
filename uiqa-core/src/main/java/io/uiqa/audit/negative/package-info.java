/** Sends invalid, malformed and unauthorized requests to every operation and form. */
@NullMarked
package io.uiqa.audit.negative;

import org.jspecify.annotations.NullMarked;
