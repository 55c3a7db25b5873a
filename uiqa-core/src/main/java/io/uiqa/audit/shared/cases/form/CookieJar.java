package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The cookies of one session with one origin, taken over from the browser. */
final class CookieJar {
  private final Map<String, String> cookies = new LinkedHashMap<>();

  /**
   * @param header what the browser sent
   */
  CookieJar(String header) {
    for (String cookie : StringUtils.split(header, ';')) {
      put(cookie);
    }
  }

  private void put(String cookie) {
    cookies.put(
        StringUtils.substringBefore(cookie, '=').strip(),
        StringUtils.substringAfter(cookie, '=').strip());
  }

  synchronized void take(Answer answer) {
    for (String line : answer.headers().getOrDefault("set-cookie", List.of())) {
      String cookie = StringUtils.substringBefore(line, ';');
      put(cookie);
      if (cookie.endsWith("=") || line.matches("(?i).*(max-age=(0|-)|expires=[^;]*1970).*")) {
        cookies.remove(StringUtils.substringBefore(cookie, '=').strip());
      }
    }
  }

  /** The token that scripts are to copy from a cookie into a header. */
  synchronized Optional<String> csrfToken() {
    return Optional.ofNullable(cookies.get("XSRF-TOKEN")).map(Url::decode);
  }

  synchronized Optional<String> header() {
    return Optional.of(
            cookies.entrySet().stream()
                .map(one -> one.getKey() + "=" + one.getValue())
                .collect(Collectors.joining("; ")))
        .filter(all -> !all.isEmpty());
  }
}
