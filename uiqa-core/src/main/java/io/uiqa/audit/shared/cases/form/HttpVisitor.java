package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.Url;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Goes on over HTTP with a session that the browser has begun: its cookies, and its tokens. */
final class HttpVisitor {
  private static final int MOST_REDIRECTS = 5;

  private final Http client;
  private final Url app;
  private final CookieJar jar;
  private final Map<String, String> secretHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Where redirects have ended, and the last answer on the way. */
  record Landing(Url url, Answer answer) {}

  /**
   * @param app any address on the origin that it keeps to
   * @param headers those that the browser has sent there
   */
  HttpVisitor(Http client, Url app, Map<String, String> headers) {
    this.client = client;
    this.app = app;
    this.jar = new CookieJar(headers.getOrDefault("cookie", ""));
    headers.entrySet().stream()
        .filter(header -> FieldMapping.TOKEN.matcher(header.getKey()).find())
        .forEach(header -> secretHeaders.put(header.getKey(), header.getValue()));
    client.credentialsFor(app).forEach(secretHeaders::put);
  }

  synchronized Map<String, String> credentials() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(secretHeaders);
    jar.header().ifPresent(cookies -> all.put("Cookie", cookies));
    all.replaceAll((name, value) -> jar.renewed(value));
    return all;
  }

  Answer send(Call call, boolean own) {
    Answer answer = client.send(call.as(credentials()), own);
    synchronized (this) {
      jar.take(answer);
    }
    return answer;
  }

  /**
   * Opens a page. Another site, such as that of a payment, is not asked.
   *
   * @param cause the answer that has led there
   */
  Landing follow(Url first, Answer cause) {
    Landing landing = new Landing(first, cause);
    Optional<Url> next = Optional.of(first);
    for (int hop = 0; hop < MOST_REDIRECTS && next.isPresent(); hop++) {
      Url at = next.get();
      if (!at.origin().equals(app.origin())) {
        return new Landing(at, landing.answer);
      }
      landing = new Landing(at, send(Call.get(at, "text/html"), false));
      next = landing.answer.redirect(at);
    }
    return landing;
  }
}
