/** What a page showed, sent and threw around one move. */
@NullMarked
package io.uiqa.audit.chaos.evidence;

import org.jspecify.annotations.NullMarked;
