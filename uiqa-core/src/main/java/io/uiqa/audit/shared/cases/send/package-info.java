/**
 * Gets a valid request accepted, sends it again with one thing changed, and keeps what came back.
 * The negative and boundary audits share it.
 */
@NullMarked
package io.uiqa.audit.shared.cases.send;

import org.jspecify.annotations.NullMarked;
