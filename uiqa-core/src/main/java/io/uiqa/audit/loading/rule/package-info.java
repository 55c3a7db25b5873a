/** One class for each rule of the loading audit. */
@NullMarked
package io.uiqa.audit.loading.rule;

import org.jspecify.annotations.NullMarked;
