/** Chromium, started through WebDriver and driven over the DevTools protocol. */
@NullMarked
package io.uiqa.driver.cdp;

import org.jspecify.annotations.NullMarked;
