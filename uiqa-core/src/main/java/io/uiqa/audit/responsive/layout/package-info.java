/**
 * The evidence of the responsive audit: one page at one size, as boxes and as what is painted. It
 * judges nothing.
 */
@NullMarked
package io.uiqa.audit.responsive.layout;

import org.jspecify.annotations.NullMarked;
