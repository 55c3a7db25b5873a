/** Holds each request of a page, and judges what the user sees meanwhile and afterwards. */
@NullMarked
package io.uiqa.audit.loading;

import org.jspecify.annotations.NullMarked;
