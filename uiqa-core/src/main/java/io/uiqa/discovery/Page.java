package io.uiqa.discovery;

import io.uiqa.finding.Step;
import io.uiqa.settings.Url;
import java.util.List;

/**
 * A page to audit.
 *
 * @param path under the base URL, with its query and hash route, as reports and {@code pages} spell
 *     it
 * @param template the path with what varies between records masked, such as {@code /orders/*}
 * @param named whether the user listed it in {@code pages}, so that it has to load
 * @param steps those of the journey that reaches it, without secrets; empty for an ordinary page
 * @param family the template, also with its slug masked where the page is one of a sample
 */
public record Page(
    String path, Url url, String template, boolean named, List<Step> steps, String family) {
  public Page(String path, Url url, String template, boolean named, List<Step> steps) {
    this(path, url, template, named, steps, template);
  }

  Page among(String siblings) {
    return new Page(path, url, template, named, steps, siblings);
  }

  public Page(String path, Url url, String template, boolean named) {
    this(path, url, template, named, List.of());
  }
}
