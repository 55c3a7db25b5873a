/**
 * What every audit is given and gives back. Each audit has a package below this one, and none
 * imports another.
 */
@NullMarked
package io.uiqa.audit;

import org.jspecify.annotations.NullMarked;
