/** The chaos audit: an angry user, whose every failure is replayed and shrunk to a few steps. */
@NullMarked
package io.uiqa.audit.chaos;

import org.jspecify.annotations.NullMarked;
