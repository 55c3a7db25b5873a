/** Builds the app map: signs in, follows links, uses controls and sends forms. */
@NullMarked
package io.uiqa.explore;

import org.jspecify.annotations.NullMarked;
