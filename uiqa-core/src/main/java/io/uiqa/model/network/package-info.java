/** Requests and their answers, in a browser and outside of one. */
@NullMarked
package io.uiqa.model.network;

import org.jspecify.annotations.NullMarked;
