package io.uiqa.model.page;

import io.uiqa.config.Url;

/** Where opening a page ended, after all redirects. */
public record Visit(Url url, int status, String contentType) {}
