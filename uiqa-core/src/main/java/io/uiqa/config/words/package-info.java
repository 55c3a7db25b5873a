/** Lists of phrases, and how they match a text. */
@NullMarked
package io.uiqa.config.words;

import org.jspecify.annotations.NullMarked;
