/**
 * One build's way from settings to verdict: it finds the app, starts the browser, runs the audits
 * and records what happened, faults included.
 */
@NullMarked
package io.uiqa.run;

import org.jspecify.annotations.NullMarked;
