package io.uiqa.model.page;

import io.uiqa.config.Secret;
import io.uiqa.config.SignInParameters.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Cookies and web storage, taken from one tab to start another with. It does not print. */
public final class SiteData {
  public static final SiteData NONE = new SiteData(List.of(), Storage.EMPTY);

  private final List<Map<String, Object>> cookies;
  private final Storage storage;
  private final Optional<Map<String, String>> headers;

  /** The {@code localStorage} and {@code sessionStorage} of one origin. */
  public record Storage(String origin, Map<String, String> local, Map<String, String> session) {
    static final Storage EMPTY = new Storage("", Map.of(), Map.of());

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

  public SiteData(List<Map<String, Object>> cookies, Storage storage) {
    this(cookies, storage, Optional.empty());
  }

  private SiteData(
      List<Map<String, Object>> cookies, Storage storage, Optional<Map<String, String>> headers) {
    this.cookies = cookies;
    this.storage = storage;
    this.headers = headers;
  }

  /** A copy for another user, who sends these headers in place of the main user's. */
  public SiteData sending(Map<String, String> own) {
    return new SiteData(cookies, storage, Optional.of(Map.copyOf(own)));
  }

  public Optional<Map<String, String>> headers() {
    return headers;
  }

  /** A copy with a cookie for the host of an origin. */
  public SiteData withCookie(String origin, String name, Secret value) {
    Map<String, Object> cookie =
        Map.of("url", origin, "path", "/", "name", name, "value", value.text());
    return new SiteData(
        Stream.concat(cookies.stream(), Stream.of(cookie)).toList(), storage, headers);
  }

  public List<Entry> entries() {
    return Stream.concat(
            cookies.stream()
                .map(
                    cookie ->
                        new Entry(
                            String.valueOf(cookie.get("name")),
                            new Secret(String.valueOf(cookie.get("value"))),
                            cookie.getOrDefault("httpOnly", false).equals(true))),
            Stream.of(storage.local, storage.session)
                .flatMap(items -> items.entrySet().stream())
                .map(item -> new Entry(item.getKey(), new Secret(item.getValue()), false)))
        .toList();
  }

  /** As the protocol's {@code Network.setCookies} takes them. */
  public List<Map<String, Object>> cookies() {
    return cookies;
  }

  public Storage storage() {
    return storage;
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
}
