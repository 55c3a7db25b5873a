/** What a page showed, sent and threw around one step. */
@NullMarked
package io.uiqa.audit.chaos.evidence;

import org.jspecify.annotations.NullMarked;
