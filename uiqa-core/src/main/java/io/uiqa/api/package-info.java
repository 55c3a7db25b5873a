/**
 * What a program gets back from a run. These types stay compatible, and uiqa alone implements the
 * interfaces, but for {@link io.uiqa.api.MessageRule}.
 */
@NullMarked
package io.uiqa.api;

import org.jspecify.annotations.NullMarked;
