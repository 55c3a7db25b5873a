package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import java.net.CookieManager;
import java.net.CookieStore;
import java.net.HttpCookie;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The cookies of one session with one origin, taken over from the browser. Its header names no
 * paths, so a cookie that the app sets replaces any of the same name.
 */
final class CookieJar {
  private final CookieStore store = new CookieManager().getCookieStore();
  private final Map<String, String> firstNames = new HashMap<>();

  /**
   * @param header what the browser sent
   */
  CookieJar(String header) {
    Stream.of(StringUtils.split(header, ';')).forEach(this::put);
    store
        .getCookies()
        .forEach(cookie -> firstNames.put(Url.decode(cookie.getValue()), cookie.getName()));
  }

  /**
   * What a header has to say now. One that was a copy of a cookie follows that cookie. A masked
   * token is no copy, and the server would refuse the cookie's value in its place.
   */
  String renewed(String header) {
    return Optional.ofNullable(firstNames.get(header)).flatMap(this::valueOf).orElse(header);
  }

  void take(Answer answer) {
    answer.headers().getOrDefault("set-cookie", List.of()).forEach(this::put);
  }

  /** Java takes the quotes off a value and splits it at commas, where a browser keeps it whole. */
  private void put(String line) {
    String pair = StringUtils.substringBefore(line, ';');
    try {
      HttpCookie cookie =
          HttpCookie.parse(
                  StringUtils.substringBefore(pair, '=') + "=" + line.substring(pair.length()))
              .get(0);
      cookie.setValue(StringUtils.substringAfter(pair, '=').strip());
      cookie.setDomain(null);
      cookie.setPath(null);
      if (cookie.getValue().isEmpty() || line.matches("(?i).*; *max-age=-.*")) {
        cookie.setMaxAge(0);
      }
      store.add(null, cookie);
    } catch (IllegalArgumentException malformed) {
      // A browser, too, passes over a cookie that it cannot read.
    }
  }

  /** The token that scripts are to copy from a cookie into a header. */
  Optional<String> csrfToken() {
    return valueOf("XSRF-TOKEN");
  }

  private Optional<String> valueOf(String name) {
    return store.getCookies().stream()
        .filter(cookie -> cookie.getName().equals(name))
        .map(cookie -> Url.decode(cookie.getValue()))
        .findFirst();
  }

  Optional<String> header() {
    return store.getCookies().stream()
        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
        .reduce((one, next) -> one + "; " + next);
  }
}
