package io.uiqa.model.page;

/**
 * What a page's script threw, rejected with, or logged as an error.
 *
 * @param message such as {@code TypeError: x is not a function}
 * @param script the URL of the script or page, or empty where the browser does not say
 * @param line counted from 1, as is the column
 */
public record ScriptError(String message, String script, int line, int column) {
  /** Such as {@code /js/app.js:12:7}, without the origin and the query. Empty when unknown. */
  public String where() {
    return script.isEmpty() ? "" : "%s:%d:%d".formatted(path(), line, column);
  }

  /** That of the script. */
  public String path() {
    return script.replaceAll("^https?://[^/]*|[?#].*", "");
  }
}
