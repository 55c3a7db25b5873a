/** What a page shows, and the scripts that ask it. No driver is needed to read these. */
@NullMarked
package io.uiqa.model.page;

import org.jspecify.annotations.NullMarked;
