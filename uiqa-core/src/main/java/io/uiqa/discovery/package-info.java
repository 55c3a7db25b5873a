/** Finds the app's pages once for all audits: by links, client-side routes and the sitemap. */
@NullMarked
package io.uiqa.discovery;

import org.jspecify.annotations.NullMarked;
