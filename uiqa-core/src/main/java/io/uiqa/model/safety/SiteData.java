package io.uiqa.model.safety;

import io.uiqa.config.Secret;
import io.uiqa.config.SignInParameters.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cookies and web storage, taken from one tab to start another with. It does not print.
 *
 * @param headers those that another user sends in place of the main user's
 */
public record SiteData(
    List<Cookie> cookies, Storage storage, Optional<Map<String, String>> headers) {
  public static final SiteData NONE = new SiteData(List.of(), new Storage("", Map.of(), Map.of()));

  /** The {@code localStorage} and {@code sessionStorage} of one origin. */
  public record Storage(String origin, Map<String, String> local, Map<String, String> session) {
    public boolean isEmpty() {
      return local.isEmpty() && session.isEmpty();
    }
  }

  /**
   * A cookie or a stored item.
   *
   * @param httpOnly whether it is kept from the page's scripts
   */
  public record Entry(String name, Secret value, boolean httpOnly) {}

  /**
   * It has no expiry: it lasts for the run, and the server says when it is too old.
   *
   * @param domain with a leading dot where subdomains get it too
   * @param sameSite as {@code Set-Cookie} spells it, or empty
   */
  public record Cookie(
      Entry entry,
      String domain,
      String path,
      boolean secure,
      String sameSite,
      Optional<Partition> partition) {}

  /**
   * Where a {@code Partitioned} cookie holds.
   *
   * @param crossSite whether it was set below a frame of another site
   */
  public record Partition(String site, boolean crossSite) {}

  public SiteData(List<Cookie> cookies, Storage storage) {
    this(cookies, storage, Optional.empty());
  }

  /** The cookies that a user has given, on each of the origins. */
  public static SiteData ofCookies(List<Named> cookies, Set<String> origins) {
    SiteData data = NONE;
    for (String origin : origins) {
      for (Named cookie : cookies) {
        data = data.withCookie(origin, cookie.name(), cookie.value());
      }
    }
    return data;
  }

  /** A copy for another user, who sends these headers in place of the main user's. */
  public SiteData sending(Map<String, String> own) {
    return new SiteData(cookies, storage, Optional.of(Map.copyOf(own)));
  }

  /** A copy with a cookie for the host of an origin. */
  public SiteData withCookie(String origin, String name, Secret value) {
    String host = origin.replaceAll("^\\w+://|:\\d+$", "");
    Cookie cookie =
        new Cookie(
            new Entry(name, value, false),
            host,
            "/",
            origin.startsWith("https:"),
            "",
            Optional.empty());
    return new SiteData(
        Stream.concat(cookies.stream(), Stream.of(cookie)).toList(), storage, headers);
  }

  public List<Entry> entries() {
    return Stream.concat(
            cookies.stream().map(Cookie::entry),
            Stream.of(storage.local, storage.session)
                .flatMap(items -> items.entrySet().stream())
                .map(item -> new Entry(item.getKey(), new Secret(item.getValue()), false)))
        .toList();
  }

  @Override
  public String toString() {
    return Secret.MASK;
  }
}
