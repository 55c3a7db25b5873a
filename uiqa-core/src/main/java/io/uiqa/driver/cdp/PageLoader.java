package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.config.Secret;
import io.uiqa.config.Url;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.SiteData;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Loads a tab's pages, and decides which cookies and storage they find. */
final class PageLoader {
  private static final int MOST_TRIES = 5;
  private static final ObjectMapper JSON = PageScript.newMapper();
  private static final PageScript STORAGE = PageScript.of(PageLoader.class, "storage.js");

  private final TabSession session;
  private boolean used;

  PageLoader(TabSession session) {
    this.session = session;
  }

  /** Leaves the page, and drops all that it has stored. */
  void forget() {
    if (used) {
      // Leaves first, because a new hash alone would load nothing.
      leave();
      for (String origin : session.guard().safety().appOrigins()) {
        session.send(
            "Storage.clearDataForOrigin",
            Map.of(
                "origin",
                origin,
                "storageTypes",
                "local_storage,indexeddb,service_workers,cache_storage"));
      }
      session.send("Network.clearBrowserCookies", Map.of());
    }
    used = true;
    session.answerTo(session.guard().safety());
  }

  /** The page may be on its way to another, which is no fault of the next. */
  private void forgetSession() {
    for (int tries = 1; tries < MOST_TRIES; tries++) {
      if (Settling.unlessNavigated(session, "forgetSession", Boolean.class, false)) {
        return;
      }
    }
    session.call(PageScript.BASE, "forgetSession", Boolean.class);
  }

  private void leave() {
    // What a page stores on leaving could arrive after the clearing, and a beacon when writes are
    // allowed again.
    session.send("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    forgetSession();
    session.send("Page.navigate", Map.of("url", "about:blank"));
    session.send("Emulation.setScriptExecutionDisabled", Map.of("value", false));
  }

  void refuseWrites() {
    session.answerTo(session.guard().safety().readOnly());
  }

  /** Loads a page, which finds {@code added} beside what the tab holds already. */
  Visit load(Url url, SiteData added) {
    session.draw(true);
    session.traffic().opens(url);
    session.visit().open(url);
    if (!added.cookies().isEmpty()) {
      session.send(
          "Network.setCookies",
          Map.of("cookies", added.cookies().stream().map(PageLoader::parametersOf).toList()));
    }
    JsonNode navigation =
        added.storage().isEmpty() ? navigate(url) : navigateWith(added.storage(), url);
    String error = navigation.path("errorText").asText();
    if (navigation.path("isDownload").asBoolean()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, "Is a download, not a page");
    }
    if (error.equals("net::ERR_ABORTED")) {
      throw new PageTrouble(
          PageTrouble.Kind.REFUSED,
          "Has no content, or leads to an address that uiqa keeps away from");
    }
    if (error.equals("net::ERR_INVALID_AUTH_CREDENTIALS")) {
      // A challenge that a person would get a password prompt for.
      Settling.LOAD.await(session);
      return new Visit(url, 401, "");
    }
    if (!error.isEmpty() && !error.equals("net::ERR_HTTP_RESPONSE_CODE_FAILURE")) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, "Did not load (" + error + ")");
    }
    Settling.LOAD.await(session);
    JsonNode response = session.response();
    return new Visit(
        Url.parse(session.call(PageScript.BASE, "address", String.class)).orElse(url),
        response.path("status").asInt(),
        response.path("mimeType").asText());
  }

  private JsonNode navigate(Url url) {
    return session.send("Page.navigate", Map.of("url", url.toString()));
  }

  /** Only the first document is given the storage. What the app changes later has to stay. */
  private JsonNode navigateWith(SiteData.Storage storage, Url url) {
    String source = "{" + STORAGE.source() + "restoreStorage(" + JSON.valueToTree(storage) + ");}";
    Runnable end = session.runFirst(Map.of("source", source, "worldName", ScriptWorld.NAME));
    try {
      return navigate(url);
    } finally {
      end.run();
    }
  }

  SiteData siteData() {
    // Asked of a tab, the protocol gives the cookies of the browser's default context.
    JsonNode cookies = session.window().askContext("Storage.getCookies", Map.of()).path("cookies");
    SiteData data =
        new SiteData(
            cookies.valueStream().map(PageLoader::cookieOf).toList(),
            session.call(STORAGE, "readStorage", SiteData.Storage.class));
    session.secrets().sources().siteData(data);
    return data;
  }

  private static SiteData.Cookie cookieOf(JsonNode cookie) {
    return new SiteData.Cookie(
        new SiteData.Entry(
            cookie.path("name").asText(),
            new Secret(cookie.path("value").asText()),
            cookie.path("httpOnly").asBoolean()),
        cookie.path("domain").asText(),
        cookie.path("path").asText(),
        cookie.path("secure").asBoolean(),
        cookie.path("sameSite").asText(),
        Optional.ofNullable(cookie.get("partitionKey"))
            .map(
                key ->
                    new SiteData.Partition(
                        key.path("topLevelSite").asText(),
                        key.path("hasCrossSiteAncestor").asBoolean())));
  }

  private static Map<String, ?> parametersOf(SiteData.Cookie cookie) {
    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "name",
                cookie.entry().name(),
                "value",
                cookie.entry().value().text(),
                "httpOnly",
                cookie.entry().httpOnly(),
                "domain",
                cookie.domain(),
                "path",
                cookie.path(),
                "secure",
                cookie.secure()));
    if (!cookie.sameSite().isEmpty()) {
      fields.put("sameSite", cookie.sameSite());
    }
    cookie
        .partition()
        .ifPresent(
            key ->
                fields.put(
                    "partitionKey",
                    Map.of("topLevelSite", key.site(), "hasCrossSiteAncestor", key.crossSite())));
    return fields;
  }
}
