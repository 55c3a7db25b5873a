/**
 * Holds, releases and fails one request on a stopped clock, and records what the page shows and
 * says. The loading and errors audits share these experiments.
 */
@NullMarked
package io.uiqa.audit.shared.requests;

import org.jspecify.annotations.NullMarked;
