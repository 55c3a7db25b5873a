/**
 * Turns the forms and requests of pages into operations, so that values can be sent past the
 * browser's validation, and reads the pages that come back.
 */
@NullMarked
package io.uiqa.audit.shared.cases.form;

import org.jspecify.annotations.NullMarked;
