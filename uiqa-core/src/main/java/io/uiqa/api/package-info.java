/**
 * What a program gets back from a run. These types stay compatible, and uiqa alone implements the
 * interfaces.
 */
@NullMarked
package io.uiqa.api;

import org.jspecify.annotations.NullMarked;
