package io.uiqa.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Translates between URLs and paths under the base URL. A base URL that names a file, such as
 * {@code /shop/index.html}, has the file's folder as its root.
 */
public record BaseUrl(Url url) {
  private static final Pattern FILE =
      Pattern.compile("(?i)/[^/]+\\.([xs]?html?|php|jspx?|jsf|faces|aspx?|do|action|zul)$");

  /** The path that all pages start with, without a closing slash. */
  public String root() {
    String path = url.path();
    return StringUtils.stripEnd(
        path.contains(".") ? FILE.matcher(path).replaceFirst("") : path, "/");
  }

  /** The URL of a page as users write it: {@code /a}, {@code a}, {@code #/a} or a whole URL. */
  public Url resolve(String page) {
    Optional<Url> whole = Url.parse(page);
    if (whole.isPresent()) {
      return whole.get();
    }
    String folder = page.startsWith("#") || page.startsWith("?") ? url.path() : root() + "/";
    Url joined = Url.parse(url.origin() + folder + StringUtils.stripStart(page, "/")).orElseThrow();
    return new Url(joined.origin(), withoutDots(joined.path()), joined.query(), joined.fragment());
  }

  /** The path under the base URL with its query and fragment, unless the URL lies outside. */
  public Optional<String> pathOf(Url other) {
    String root = root();
    if (!other.origin().equals(url.origin()) || !(other.path() + "/").startsWith(root + "/")) {
      return Optional.empty();
    }
    String path = StringUtils.defaultIfEmpty(other.path().substring(root.length()), "/");
    return Optional.of(path + other.query() + other.fragment());
  }

  /** How reports name a URL: by its path where it has one, and whole otherwise. */
  public String describe(Url other) {
    return pathOf(other).orElseGet(other::toString);
  }

  private static String withoutDots(String path) {
    Deque<String> kept = new ArrayDeque<>();
    for (String segment : StringUtils.splitPreserveAllTokens(path.substring(1), '/')) {
      if (segment.equals("..")) {
        kept.pollLast();
      } else if (!segment.equals(".")) {
        kept.add(segment);
      }
    }
    return "/" + String.join("/", kept);
  }
}
