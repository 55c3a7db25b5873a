/** Takes steps in a tab: the one executor, and the patience that journeys and sign-ins need. */
@NullMarked
package io.uiqa.perform;

import org.jspecify.annotations.NullMarked;
