/** Follows steps that a user has written down, waiting by the page's clock. */
@NullMarked
package io.uiqa.journey;

import org.jspecify.annotations.NullMarked;
