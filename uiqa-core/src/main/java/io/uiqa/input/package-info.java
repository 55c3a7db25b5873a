/**
 * Fills forms as a user would. Scripts describe the fields and enter the values, and plain Java
 * chooses them.
 */
@NullMarked
package io.uiqa.input;

import org.jspecify.annotations.NullMarked;
