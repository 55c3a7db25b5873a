/**
 * The one model of constraints, JSON Schema, and the valid, invalid and limit values that follow
 * from it. It sends nothing.
 */
@NullMarked
package io.uiqa.input.schema;

import org.jspecify.annotations.NullMarked;
