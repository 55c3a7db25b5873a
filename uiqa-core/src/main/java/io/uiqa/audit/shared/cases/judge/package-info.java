/** What the rules of the negative and the boundary audit have in common. */
@NullMarked
package io.uiqa.audit.shared.cases.judge;

import org.jspecify.annotations.NullMarked;
