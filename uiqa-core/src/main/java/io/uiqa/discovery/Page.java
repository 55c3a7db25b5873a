package io.uiqa.discovery;

import io.uiqa.settings.Url;

/**
 * A page to audit.
 *
 * @param path under the base URL, with its query and hash route, as reports and {@code pages} spell
 *     it
 * @param template the path with what varies between records masked, such as {@code /orders/*}
 * @param named whether the user listed it in {@code pages}, so that it has to load
 */
public record Page(String path, Url url, String template, boolean named) {}
