/** Decides which requests may be sent and which controls may be used. It needs no browser. */
@NullMarked
package io.uiqa.model.safety;

import org.jspecify.annotations.NullMarked;
