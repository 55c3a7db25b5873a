package io.uiqa.demo;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The demo shop, served on loopback. */
public final class Shop implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final HttpServer server;
  private final ExecutorService workers = Executors.newCachedThreadPool();

  private Shop(HttpServer server) {
    this.server = server;
  }

  /**
   * Starts serving.
   *
   * @param port 0 for any free one
   */
  public static Shop start(Edition edition, int port) {
    Catalogue catalogue = new Catalogue();
    Shop shop = new Shop(listen(port));
    Pages pages = new Pages(edition, catalogue, shop.url());
    Api api = new Api(edition, catalogue);
    shop.server.createContext("/", exchange -> pages.answer(exchange).send(exchange));
    shop.server.createContext("/api/", exchange -> api.answer(exchange).send(exchange));
    shop.server.setExecutor(shop.workers);
    shop.server.start();
    return shop;
  }

  /** Serves until the process is ended. The arguments are the edition and, optionally, the port. */
  public static void main(String[] args) {
    if (!String.join(" ", args).matches("(?i)(sound|faulty)( \\d{1,5})?")) {
      System.err.println("Name an edition, sound or faulty, and then a port if you need one.");
      System.exit(2);
    }
    Edition edition = Edition.valueOf(args[0].toUpperCase(Locale.ROOT));
    try {
      System.out.println(start(edition, args.length > 1 ? Integer.parseInt(args[1]) : 0).url());
    } catch (UncheckedIOException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The shop's origin, with no slash at the end. */
  public String url() {
    return "http://" + HOST + ":" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
  }

  private static HttpServer listen(int port) {
    try {
      return HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The shop cannot listen on port %d (%s). Choose another, or 0 for any free one."
              .formatted(port, e.getMessage()),
          e);
    }
  }
}
