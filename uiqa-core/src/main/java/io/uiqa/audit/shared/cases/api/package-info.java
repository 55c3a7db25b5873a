/**
 * The operations of an app, from OpenAPI documents and from the pom, and how a value becomes a
 * request to one.
 */
@NullMarked
package io.uiqa.audit.shared.cases.api;

import org.jspecify.annotations.NullMarked;
