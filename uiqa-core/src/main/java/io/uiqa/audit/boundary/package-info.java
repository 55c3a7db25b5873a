/** Sends the values at and around each limit of every operation and form. */
@NullMarked
package io.uiqa.audit.boundary;

import org.jspecify.annotations.NullMarked;
