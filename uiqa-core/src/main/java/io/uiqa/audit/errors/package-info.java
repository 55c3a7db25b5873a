/** Provokes an app's error messages, catalogues them and grades them. */
@NullMarked
package io.uiqa.audit.errors;

import org.jspecify.annotations.NullMarked;
