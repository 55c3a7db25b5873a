/** Results as people and tools read them. Text from the audited app stays text in every format. */
@NullMarked
package io.uiqa.report;

import org.jspecify.annotations.NullMarked;
