package io.uiqa.explore;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Members.html;
import static io.uiqa.testing.Members.redirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.BrowserOptions;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Gap;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class HeadersTest {
  private static final String SENT = "Basic YWRhOnPDqXNhbWU= k-17";
  private static final String NONE = "null null";

  @AutoClose private static final TestApp APP = new TestApp();
  @AutoClose private static final TestApp API = new TestApp();
  @AutoClose private static final TestApp OTHER = new TestApp();

  private static final Settings SETTINGS =
      settings(
          "basicAuth=ada:sésame",
          "headers=X-Key: k-17",
          "cookies=consent=yes",
          "appOrigins=" + API.url("/"));

  @AutoClose
  private static final TabPool TABS =
      new TabPool(
          BrowserOptions.of(SETTINGS, Path.of(""), true), new Safety(APP.url("/"), SETTINGS));

  private final Map<String, String> credentials = new ConcurrentHashMap<>();
  private final Map<String, String> cookies = new ConcurrentHashMap<>();

  private void noting(TestApp app, String path, HttpHandler then) {
    app.on(
        path,
        exchange -> {
          Headers headers = exchange.getRequestHeaders();
          if (!exchange.getRequestMethod().equals("OPTIONS")) {
            credentials.put(
                path, headers.getFirst("Authorization") + " " + headers.getFirst("X-Key"));
            cookies.put(path, String.valueOf(headers.getFirst("Cookie")));
          }
          exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
          exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "authorization, x-key");
          then.handle(exchange);
        });
  }

  private static AppMap discover(String context) {
    Url base = APP.url(context);
    return Explored.map(base, SETTINGS, Demand.PAGES, TABS, new ArrayList<>());
  }

  @Test
  void credentialsGoToTheAppsOriginsAndFollowNoRedirectOutOfThem() {
    noting(
        APP,
        "/a/",
        html(
            "<img src=%s><img src=picture><iframe src=frame></iframe><script>fetch('out'); fetch('in'); fetch('%s')</script>"
                .formatted(OTHER.url("/direct"), API.url("/api"))));
    noting(APP, "/a/in", redirect("inner"));
    noting(APP, "/a/inner", html(""));
    noting(APP, "/a/sitemap.xml", redirect(OTHER.url("/sitemap.xml").toString()));
    noting(API, "/api", html(""));
    noting(OTHER, "/direct", html(""));
    for (String name : List.of("out", "picture", "frame")) {
      noting(APP, "/a/" + name, redirect(OTHER.url("/" + name).toString()));
      noting(OTHER, "/" + name, html(""));
    }
    AppMap site = discover("/a/");
    Runnable check =
        () -> {
          assertThat(List.of("/a/", "/a/out", "/a/picture", "/a/inner", "/a/sitemap.xml", "/api"))
              .map(credentials::get)
              .containsOnly(SENT);
          assertThat(List.of("/direct", "/out", "/picture", "/frame"))
              .map(credentials::get)
              .containsOnly(NONE);
        };
    check.run();
    assertThat(cookies)
        .containsEntry("/a/", "consent=yes")
        .containsEntry("/a/sitemap.xml", "consent=yes");
    assertThat(OTHER.requests()).doesNotContain("GET /sitemap.xml");

    credentials.keySet().retainAll(List.of("/a/sitemap.xml"));
    TABS.inNewTab(
        tab -> {
          tab.network()
              .follow(
                  request ->
                      request.kind() == Request.Kind.DATA
                          ? Treatment.HOLD_RESPONSE
                          : Treatment.PASS);
          return Explored.openerOf(site).open(tab, site.pages().get(0));
        });
    check.run();
  }

  @Test
  void refusedCredentialsAreOneErrorThatNamesTheParameter() {
    APP.on(
        "/b/",
        exchange -> {
          exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"b\"");
          TestApp.send(exchange, 401, "text/html", "No");
        });
    assertThatThrownBy(() -> discover("/b/"))
        .hasMessageContaining("The app refuses basicAuth")
        .hasMessageNotContaining("sésame");
  }

  @Test
  void aSignInFormIsNotAuditedInPlaceOfAPage() {
    APP.page("/c/", "<a href=orders>Orders</a>").page("/c/orders", Members.FORM);
    assertThat(discover("/c/").notChecked(Gap.Kind.values()))
        .containsExactly(new NotChecked("/orders", Arrival.Barred.REASON));
  }

  @Test
  void aRequestThatWasHeldUnsentHasItsCredentialsWhenItIsReleased() {
    APP.page("/d/", "<script>fetch('data')</script>");
    noting(APP, "/d/data", html(""));
    AppMap site = discover("/d/");
    credentials.clear();
    TABS.inNewTab(
        tab -> {
          tab.network()
              .follow(
                  request ->
                      request.kind() == Request.Kind.DATA ? Treatment.HOLD_UNSENT : Treatment.PASS);
          Explored.openerOf(site).open(tab, site.pages().get(0));
          tab.network().exchanges().forEach(tab.network()::release);
          tab.settle();
          return assertThat(credentials).containsEntry("/d/data", SENT);
        });
  }
}
