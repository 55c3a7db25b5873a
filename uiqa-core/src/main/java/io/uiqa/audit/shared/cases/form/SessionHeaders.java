package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.AuditContext;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import java.util.Map;
import java.util.TreeMap;

/** The cookies and tokens with which the signed-in browser talks to the app. */
public final class SessionHeaders {
  private SessionHeaders() {}

  public static Map<String, String> of(AuditContext context) {
    AppMap map = context.map();
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.pages().stream()
        .filter(page -> page.user().isEmpty())
        .limit(1)
        .flatMap(
            page ->
                context
                    .tabs()
                    .inNewTab(
                        tab -> {
                          tab.network().follow(request -> Treatment.PASS);
                          map.open(tab, page);
                          return tab.network().exchanges().stream();
                        }))
        .map(Exchange::request)
        .filter(request -> context.safety().isApp(request.url()))
        .flatMap(request -> request.headers().entrySet().stream())
        .filter(
            header ->
                header.getKey().equals("cookie")
                    || FieldMapping.TOKEN.matcher(header.getKey()).find())
        .forEach(header -> headers.put(header.getKey(), header.getValue()));
    new CookieJar(headers.getOrDefault("cookie", ""))
        .csrfToken()
        .ifPresent(token -> headers.putIfAbsent("X-XSRF-TOKEN", token));
    return headers;
  }
}
