/** What the probes saw, and what can be read from it without a browser. */
@NullMarked
package io.uiqa.audit.loading.evidence;

import org.jspecify.annotations.NullMarked;
