/** Finds a server's internals in any text, and knows the stock error pages. It needs no browser. */
@NullMarked
package io.uiqa.model.leak;

import org.jspecify.annotations.NullMarked;
