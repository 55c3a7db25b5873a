/** Writes the steps of a finding as a Selenium test. */
@NullMarked
package io.uiqa.report.testsource;

import org.jspecify.annotations.NullMarked;
