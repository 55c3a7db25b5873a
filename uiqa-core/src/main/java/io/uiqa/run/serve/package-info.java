/** Serves a folder of pages where no app is running. */
@NullMarked
package io.uiqa.run.serve;

import org.jspecify.annotations.NullMarked;
