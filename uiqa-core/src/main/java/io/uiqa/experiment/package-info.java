/** The runner, which owns the tabs, the time budget, recovery and the record of steps. */
@NullMarked
package io.uiqa.experiment;

import org.jspecify.annotations.NullMarked;
