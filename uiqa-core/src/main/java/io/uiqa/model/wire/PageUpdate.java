package io.uiqa.model.wire;

import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * An answer that changes a part of the page. Its status is 200, whatever has happened.
 *
 * @param parts the new markup by the id of the element that it replaces, or by {@link #WHOLE}
 * @param redirect where the page is to go instead
 * @param refused whether it says that the input has failed its validation
 * @param failure what it says of an exception on the server
 */
public record PageUpdate(
    Map<String, String> parts,
    Optional<String> redirect,
    boolean refused,
    Optional<String> failure) {
  static final String WHOLE = "";

  /** The page once its script has done as it is told. */
  public String appliedTo(String html) {
    Document page = Jsoup.parse(parts.getOrDefault(WHOLE, html));
    page.outputSettings().prettyPrint(false);
    parts.forEach(
        (id, markup) -> {
          if (!id.equals(WHOLE)) {
            Element old = page.getElementById(id);
            if (old == null) {
              page.body().append(markup);
            } else {
              old.after(markup).remove();
            }
          }
        });
    return page.outerHtml();
  }
}
