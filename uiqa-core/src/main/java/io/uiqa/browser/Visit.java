package io.uiqa.browser;

import io.uiqa.settings.Url;
import java.util.List;

/**
 * Where opening a page ended, after all redirects.
 *
 * @param unanswered requests that were still open when the page was taken to have settled
 */
public record Visit(Url url, int status, String contentType, List<String> unanswered) {}
