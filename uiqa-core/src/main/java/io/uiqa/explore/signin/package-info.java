/** Finds a sign-in form, sends it, and keeps secrets out of what uiqa writes. */
@NullMarked
package io.uiqa.explore.signin;

import org.jspecify.annotations.NullMarked;
