/** Browsers and tabs as interfaces. Every engine stands behind the one safety policy. */
@NullMarked
package io.uiqa.driver;

import org.jspecify.annotations.NullMarked;
