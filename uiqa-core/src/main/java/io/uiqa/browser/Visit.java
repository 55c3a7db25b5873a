package io.uiqa.browser;

import io.uiqa.settings.Url;

/** Where opening a page ended, after all redirects. */
public record Visit(Url url, int status, String contentType) {}
