/** What a page shows at one moment, and what changed between two. It knows no audit's rules. */
@NullMarked
package io.uiqa.change;

import org.jspecify.annotations.NullMarked;
