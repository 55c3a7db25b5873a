/** What a page shows at one moment, and what changed between two. It knows no audit's rules. */
@NullMarked
package io.uiqa.model.appearance;

import org.jspecify.annotations.NullMarked;
