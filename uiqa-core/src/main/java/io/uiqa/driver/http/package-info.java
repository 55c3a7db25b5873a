/** HTTP without a browser: the embedded file server, the wait for the app, and its sitemap. */
@NullMarked
package io.uiqa.driver.http;

import org.jspecify.annotations.NullMarked;
