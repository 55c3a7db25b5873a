/** The app map: its states, their controls, forms and requests, and what was not reached. */
@NullMarked
package io.uiqa.model.map;

import org.jspecify.annotations.NullMarked;
