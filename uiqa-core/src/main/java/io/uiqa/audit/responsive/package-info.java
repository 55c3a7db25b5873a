/**
 * The responsive audit. Its probes show each page at many widths, on devices and with its menus
 * open, and narrow what the rules find to exact ranges.
 */
@NullMarked
package io.uiqa.audit.responsive;

import org.jspecify.annotations.NullMarked;
