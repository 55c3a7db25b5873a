/**
 * The entry point for programs. This package and {@code io.uiqa.api} stay compatible; every other
 * one is internal.
 */
@NullMarked
package io.uiqa;

import org.jspecify.annotations.NullMarked;
