package io.uiqa.explore;

import static io.uiqa.testing.Given.logInto;
import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Url;
import io.uiqa.driver.http.GuardedHttp;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.TestApp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SitemapTest {
  @AutoClose private final TestApp app = new TestApp();
  @AutoClose private final TestApp foreign = new TestApp();

  private List<String> pages(String basePath) {
    Url base = app.url(basePath);
    return new Sitemap(
            base, new GuardedHttp(new Safety(base, settings())), logInto(new ArrayList<>()))
        .pages().stream().map(url -> url.toString().replace(base.origin(), "")).toList();
  }

  private static String listing(String kind, Object... locations) {
    return Stream.of(locations)
        .map(location -> "<%s><loc> %s </loc></%s>".formatted(kind, location, kind))
        .collect(Collectors.joining("", "<?xml version='1.0'?><list>", "</list>"));
  }

  @Test
  void robotsLeadsThroughAnIndexToPackedAndPlainSitemaps() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(listing("url", app.url("/a?x=1&amp;y=2")).getBytes(StandardCharsets.UTF_8));
    }
    app.file("/robots.txt", "text/plain", "User-agent: *\nSITEMAP: " + app.url("/index.xml"))
        .file(
            "/index.xml", "text/xml", listing("sitemap", app.url("/a.gz"), "/b.txt", "/index.xml"))
        .on(
            "/a.gz",
            exchange -> TestApp.send(exchange, 200, "application/gzip", packed.toByteArray()))
        .redirect("/b.txt", "moved.txt")
        .file("/moved.txt", "text/plain", app.url("/b") + "\n");
    assertThat(pages("/")).containsExactly("/a?x=1&y=2", "/b");
  }

  @Test
  void theProductionHostStandsForTheBaseUrlAndIsNeverAsked() {
    app.file("/robots.txt", "text/plain", "Sitemap: " + foreign.url("/map.xml"))
        .file(
            "/shop/map.xml",
            "text/xml",
            listing("url", foreign.url("/a"), foreign.url("/shop/b"), foreign.url("/")));
    assertThat(pages("/shop")).containsExactly("/shop/a", "/shop/b", "/shop/");
    assertThat(foreign.requests()).isEmpty();
  }

  @Test
  void pagesOutsideTheBaseUrlAreDropped() {
    app.file(
        "/shop/sitemap.xml",
        "text/xml",
        listing("url", foreign.url("/shop/x"), app.url("/blog"), app.url("/shop/a"), "mailto:a"));
    assertThat(pages("/shop")).containsExactly("/shop/a");
  }

  @Test
  void neitherARedirectNorAnEntityLeadsToAnotherOrigin() {
    app.redirect("/robots.txt", foreign.url("/robots.txt"))
        .file(
            "/sitemap.xml",
            "text/xml",
            "<!DOCTYPE u [<!ENTITY e SYSTEM '"
                + foreign.url("/e")
                + "'>]>"
                + listing("url", "&e;", "/a"));
    assertThat(pages("/")).containsExactly("/a");
    assertThat(foreign.requests()).isEmpty();
  }

  @Test
  void anAppThatAnswersEveryPathWithItsPageHasNoSitemap() {
    app.page("*", "<a href='/x'>x</a>");
    assertThat(pages("/")).isEmpty();
  }

  @Test
  void endlessIndexesAndHugeListsAreCutOff() {
    app.on(
        "*",
        exchange ->
            TestApp.send(
                exchange, 200, "text/xml", listing("sitemap", exchange.getRequestURI() + "x")));
    assertThat(pages("/")).isEmpty();
    assertThat(app.requests()).hasSize(Sitemap.MOST_FILES + 1);
    app.file(
        "/sitemap.xml",
        "text/xml",
        listing("url", IntStream.range(0, 6_000).mapToObj(i -> "/" + i).toArray()));
    assertThat(pages("/")).hasSize(Sitemap.MOST_PAGES);
  }
}
