package io.uiqa.audit.shared.cases.form;

import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Screen;
import java.util.Map;
import java.util.TreeMap;

/** The cookies and tokens with which the signed-in browser talks to the app. */
public final class SessionHeaders {
  private SessionHeaders() {}

  public static Map<String, String> of(Session session, Page page) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    session.network().follow(request -> Treatment.PASS);
    session.enter(State.of(page, Screen.DESKTOP));
    session.network().exchanges().stream()
        .map(Exchange::request)
        .filter(request -> session.safety().isApp(request.url()))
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
