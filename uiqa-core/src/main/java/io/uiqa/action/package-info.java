/** Which loads, buttons, links, fields and scrolls cause which requests, and doing them again. */
@NullMarked
package io.uiqa.action;

import org.jspecify.annotations.NullMarked;
