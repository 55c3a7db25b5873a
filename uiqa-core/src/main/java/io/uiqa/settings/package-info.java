/**
 * Turns what users wrote into typed values, or into one error that names the parameter and the
 * cure.
 */
@NullMarked
package io.uiqa.settings;

import org.jspecify.annotations.NullMarked;
