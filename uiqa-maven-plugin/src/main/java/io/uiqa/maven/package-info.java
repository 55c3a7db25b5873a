/**
 * The goals: parameters in, log and verdict out. The goals and parameters stay compatible, and
 * these classes are internal.
 */
@NullMarked
package io.uiqa.maven;

import org.jspecify.annotations.NullMarked;
