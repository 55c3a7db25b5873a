package io.uiqa.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Everything outside the API: the pages in their shared layout, the assets and the sitemap. */
final class Pages {
  private static final Map<String, String> TITLES =
      Map.of(
          "/", "House plants, delivered",
          "/catalogue", "All plants",
          "/delivery", "Delivery",
          "/about", "About us",
          "/faq", "Questions and answers",
          "/contact", "Contact",
          "/cart", "Your cart",
          "/checkout", "Checkout");
  private static final Map<String, String> TYPES =
      Map.of(
          "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml", "png", "image/png");
  private static final Pattern ASSET = Pattern.compile("/(assets/[a-z-]+\\.(css|js|svg|png))");
  private static final String PRODUCTS = "/products/";
  private static final String FAULTS =
      "<link rel=\"stylesheet\" href=\"/assets/faults.css\"><script defer"
          + " src=\"/assets/faults.js\"></script>";

  private final Edition edition;
  private final Catalogue catalogue;
  private final String origin;

  Pages(Edition edition, Catalogue catalogue, String origin) {
    this.edition = edition;
    this.catalogue = catalogue;
    this.origin = origin;
  }

  Reply answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String title = TITLES.get(path);
    if (title != null) {
      return page(200, path.equals("/") ? "home" : path.substring(1), title);
    }
    if (path.startsWith(PRODUCTS)) {
      Optional<Catalogue.Product> product = catalogue.find(path.substring(PRODUCTS.length()));
      return product.isPresent() ? page(200, "product", product.get().name()) : notFound();
    }
    Matcher asset = ASSET.matcher(path);
    if (asset.matches() && Pages.class.getResource(asset.group(1)) != null) {
      return new Reply(
          200, Objects.requireNonNull(TYPES.get(asset.group(2))), read(asset.group(1)));
    }
    return path.equals("/sitemap.xml") ? sitemap() : notFound();
  }

  private Reply notFound() throws IOException {
    return page(404, "not-found", "Page not found");
  }

  private Reply page(int status, String name, String title) throws IOException {
    String html =
        new String(read("pages/layout.html"), UTF_8)
            .replace("{{content}}", new String(read("pages/" + name + ".html"), UTF_8))
            .replace("{{title}}", title)
            .replace("{{faults}}", edition == Edition.FAULTY ? FAULTS : "");
    return Reply.text(status, "text/html", html);
  }

  private Reply sitemap() {
    String urls =
        Stream.concat(
                TITLES.keySet().stream().sorted(),
                catalogue.all().stream().map(product -> PRODUCTS + product.id()))
            .map(path -> "  <url><loc>" + origin + path + "</loc></url>\n")
            .collect(joining());
    return Reply.text(
        200,
        "application/xml",
        "<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n" + urls + "</urlset>\n");
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = Pages.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
