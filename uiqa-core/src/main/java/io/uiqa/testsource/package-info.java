/** Writes the steps of a finding as a Selenium test. */
@NullMarked
package io.uiqa.testsource;

import org.jspecify.annotations.NullMarked;
