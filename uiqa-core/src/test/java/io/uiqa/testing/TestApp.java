package io.uiqa.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.uiqa.config.Url;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on loopback that answers as a test tells it to, and records what reaches it. */
public final class TestApp implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public TestApp() {
    this(0);
  }

  public TestApp(int port) {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
    try (exchange) {
      HttpHandler missing = unknown -> send(unknown, 404, "text/html", "<h1>Not found</h1>");
      routes
          .getOrDefault(exchange.getRequestURI().getPath(), routes.getOrDefault("*", missing))
          .handle(exchange);
    }
  }

  /** The path {@code *} stands for every path that has no handler of its own. */
  public TestApp on(String path, HttpHandler handler) {
    routes.put(path, handler);
    return this;
  }

  public TestApp page(String path, String html) {
    return file(path, "text/html; charset=utf-8", "<!doctype html>" + html);
  }

  public TestApp file(String path, String type, String body) {
    return on(path, exchange -> send(exchange, 200, type, body));
  }

  public TestApp status(String path, int status) {
    return on(path, exchange -> send(exchange, status, "text/html", "<h1>" + status + "</h1>"));
  }

  public TestApp redirect(String path, Object location) {
    return on(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Location", location.toString());
          exchange.sendResponseHeaders(302, -1);
        });
  }

  public static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    send(exchange, status, type, body.getBytes(StandardCharsets.UTF_8));
  }

  public static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  public Url url(String path) {
    return Url.parse("http://127.0.0.1:" + server.getAddress().getPort() + path).orElseThrow();
  }

  /** Everything that has arrived, such as {@code GET /a?b=1}, but for the browser's icon. */
  public List<String> requests() {
    return requests.stream().filter(request -> !request.equals("GET /favicon.ico")).toList();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
