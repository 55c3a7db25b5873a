/**
 * What component frameworks say between page and server in formats of their own. Each format has
 * one small adapter, and nothing else in uiqa knows a framework.
 */
@NullMarked
package io.uiqa.model.wire;

import org.jspecify.annotations.NullMarked;
