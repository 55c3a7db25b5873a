/**
 * Takes the negative or the boundary audit through all operations and forms. Its parts read their
 * descriptions ({@code api}, {@code form}), {@code send} cases and {@code judge} the answers.
 */
@NullMarked
package io.uiqa.audit.shared.cases;

import org.jspecify.annotations.NullMarked;
