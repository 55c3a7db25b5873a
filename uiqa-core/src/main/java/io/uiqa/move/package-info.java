/**
 * What the chaos audit does to a page: its moves, their wording, and the same as a Selenium test.
 */
@NullMarked
package io.uiqa.move;

import org.jspecify.annotations.NullMarked;
