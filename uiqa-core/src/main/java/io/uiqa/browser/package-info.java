/**
 * Tabs, network, input and the page's clock. This is the only package that knows Selenium or the
 * DevTools protocol, and every request and click passes its safety guard.
 */
@NullMarked
package io.uiqa.browser;

import org.jspecify.annotations.NullMarked;
