/**
 * Takes the negative or the boundary audit through all operations and forms, and holds the rules
 * that both have.
 */
@NullMarked
package io.uiqa.audit.shared.cases;

import org.jspecify.annotations.NullMarked;
