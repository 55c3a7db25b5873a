package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.input.schema.Json;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * One form in several editions, each named by its path. The classic ones need a token that is good
 * for one request, and refuse with 200 and the form again.
 */
final class Guestbook implements AutoCloseable {
  /** The rule, the page and the field of each. */
  static final List<String> FINDINGS =
      List.of(
          "negative/client-only-validation [/trusting][guests]",
          "boundary/accepted-invalid [/trusting][guests]",
          "negative/server-error [/short-column][name]",
          "boundary/server-error [/short-column][name]",
          "negative/injection [/echoing][name]",
          "boundary/accepted-invalid [/scripted-declared][guests]",
          "negative/client-only-validation [/scripted-declared][guests]",
          "negative/client-only-validation [/scripted-trusting][guests]");

  private static final String HTML = "text/html; charset=utf-8";
  private static final String SCRIPTED =
      """
      <title>Guests</title>
      <form><label>Name <input name=name required maxlength=20></label>
      <label>Guests <input name=guests type=number required min=1></label>
      <button>Save</button> <p role=status></p></form>
      <script>
      document.forms[0].onsubmit = async (event) => {
        event.preventDefault();
        const { name, guests } = event.target.elements;
        const status = document.querySelector("p");
        if (guests.value > 12) return (status.textContent = "We seat at most 12 guests.");
        const body = JSON.stringify({ name: name.value, guests: Number(guests.value) });
        const headers = { "Content-Type": "application/json" };
        const answer = await fetch("/api" + location.pathname, { method: "POST", headers, body });
        status.textContent = answer.ok ? "Saved." : "Check the details.";
      };
      </script>
      """;

  final TestApp app = new TestApp();
  private final Set<String> tokens = ConcurrentHashMap.newKeySet();

  Guestbook() {
    for (String edition : Set.of("/sound", "/trusting", "/short-column", "/echoing")) {
      app.on(edition, exchange -> classic(exchange, edition));
    }
    for (String edition : Set.of("/scripted-sound", "/scripted-trusting", "/scripted-declared")) {
      app.page(edition, SCRIPTED).on("/api" + edition, exchange -> scripted(exchange, edition));
    }
    app.page("/", "<p>Welcome").page("/thanks", "<p>Thank you for signing.");
  }

  private void classic(HttpExchange exchange, String edition) throws IOException {
    if (exchange.getRequestMethod().equals("GET")) {
      TestApp.send(exchange, 200, HTML, form(edition, "", ""));
      return;
    }
    ObjectNode fields = Json.object();
    for (String pair : StringUtils.split(bodyOf(exchange), '&')) {
      fields.put(
          StringUtils.substringBefore(pair, '='),
          URLDecoder.decode(StringUtils.substringAfter(pair, '='), StandardCharsets.UTF_8));
    }
    String name = fields.path("name").asText();
    int guests = NumberUtils.toInt(fields.path("guests").asText());
    boolean named = !name.isBlank() && !name.contains("<");
    if (!tokens.remove(fields.path("_csrf").asText())) {
      TestApp.send(exchange, 403, HTML, "<p>Open the form again.");
    } else if (!named
        || (name.length() > 20 && !edition.equals("/short-column"))
        || guests < 1
        || (guests > 12 && !edition.equals("/trusting"))) {
      TestApp.send(
          exchange,
          200,
          HTML,
          form(edition, name, "<p>Please check your name and the number of guests."));
    } else if (name.length() > 64) {
      TestApp.send(exchange, 500, HTML, "<p>It failed.");
    } else {
      exchange.getResponseHeaders().set("Location", "/thanks");
      exchange.sendResponseHeaders(303, -1);
    }
  }

  private String form(String edition, String name, String complaint) {
    String token = UUID.randomUUID().toString();
    tokens.add(token);
    return """
    <!doctype html><title>Guests</title>%s
    <form method=post><input type=hidden name=_csrf value=%s>
    <label>Name <input name=name required %s value="%s"></label>
    <label>Guests <input name=guests type=number required min=1 max=12></label>
    <button>Save</button></form>
    """
        .formatted(
            complaint,
            token,
            edition.equals("/short-column") ? "" : "maxlength=20",
            edition.equals("/echoing") ? name : StringEscapeUtils.escapeHtml4(name));
  }

  private static void scripted(HttpExchange exchange, String edition) throws IOException {
    JsonNode body = Json.read(bodyOf(exchange));
    JsonNode name = body.path("name");
    JsonNode guests = body.path("guests");
    boolean valid =
        name.isTextual()
            && !name.asText().isBlank()
            && name.asText().length() <= 20
            && guests.isInt()
            && guests.asInt() >= 1
            && (guests.asInt() <= 12 || !edition.endsWith("sound"));
    TestApp.send(exchange, valid ? 201 : 422, "application/json", "{}");
  }

  private static String bodyOf(HttpExchange exchange) throws IOException {
    return new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    app.close();
  }
}
