package io.uiqa.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The sessions of a {@link TestApp} whose one user is ada. */
public final class Members {
  public static final String PASSWORD = "c0rrect h&rse";
  public static final String FORM =
      """
      <form method=post action=session><input name=who aria-label=User><input type=password name=word>
      <button type=button>Show password</button><button>Sign in</button></form>
      """;

  private final Set<String> sessions = ConcurrentHashMap.newKeySet();
  private final AtomicInteger attempts = new AtomicInteger();
  private volatile boolean locked;

  /** How often a password has arrived. */
  public int attempts() {
    return attempts.get();
  }

  public Set<String> sessions() {
    return Set.copyOf(sessions);
  }

  public void endSessions() {
    sessions.clear();
  }

  public void lock() {
    locked = true;
  }

  /** A new session's id, or an empty text for wrong credentials. */
  private String admit(HttpExchange exchange) throws IOException {
    attempts.incrementAndGet();
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    String sent = URLDecoder.decode(body, StandardCharsets.UTF_8);
    if (locked || !sent.equals("who=ada&word=" + PASSWORD)) {
      return "";
    }
    String id = UUID.randomUUID().toString();
    sessions.add(id);
    return id;
  }

  /** Takes the form, sets a cookie, and redirects to one of two places. */
  public HttpHandler byCookie(String accepted, String refused) {
    return exchange -> {
      String id = admit(exchange);
      exchange.getResponseHeaders().set("Set-Cookie", "sid=" + id + "; Path=/; HttpOnly");
      redirect(id.isEmpty() ? refused : accepted).handle(exchange);
    };
  }

  /** Takes the form, and answers with the token that a script has to send as {@code X-Token}. */
  public HttpHandler byToken() {
    return exchange -> {
      String id = admit(exchange);
      TestApp.send(exchange, id.isEmpty() ? 401 : 200, "text/plain", id + "\n");
    };
  }

  public HttpHandler only(HttpHandler member, HttpHandler stranger) {
    return exchange -> {
      String shown =
          List.of("Cookie", "X-Token").stream()
              .map(exchange.getRequestHeaders()::getFirst)
              .toList()
              .toString();
      (sessions.stream().anyMatch(shown::contains) ? member : stranger).handle(exchange);
    };
  }

  public static HttpHandler html(String html) {
    return exchange ->
        TestApp.send(exchange, 200, "text/html; charset=utf-8", "<!doctype html>" + html);
  }

  public static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      exchange.sendResponseHeaders(302, -1);
    };
  }
}
