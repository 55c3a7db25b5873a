/** A small plant shop to audit, in a sound edition and one with planted faults. */
@NullMarked
package io.uiqa.demo;

import org.jspecify.annotations.NullMarked;
