/** What all packages ask of the JVM: resources and threads. */
@NullMarked
package io.uiqa.jvm;

import org.jspecify.annotations.NullMarked;
