/** The one interface of all rules, and how an audit finds its own. */
@NullMarked
package io.uiqa.model.rule;

import org.jspecify.annotations.NullMarked;
