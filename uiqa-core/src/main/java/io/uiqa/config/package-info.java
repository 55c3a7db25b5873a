/** Where a run tells a person what it is doing. The host decides where the lines go. */
@NullMarked
package io.uiqa.config;

import org.jspecify.annotations.NullMarked;
