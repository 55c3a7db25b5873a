package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.input.schema.Json;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Forms as servers with state draw them. A path that ends in "sound" has no fault. */
final class Workshop implements AutoCloseable {
  private static final String HTML = "text/html; charset=utf-8";
  private static final String NAME = "<label>Name <input name=name required maxlength=30></label>";
  private static final String SEATS =
      "<label>Seats <input name=seats type=number required min=1 max=12></label>";
  private static final String SAVE = "<button>Save</button>";

  /** Sends the form by script, and replaces the parts that the answer names. */
  private static final String PARTIAL =
      """
      <script>document.forms[0].onsubmit = async (event) => {
        event.preventDefault();
        const body = new URLSearchParams(new FormData(event.target));
        const text = await (await fetch(location.pathname, { method: "POST", body })).text();
        for (const part of new DOMParser().parseFromString(text, "text/xml").querySelectorAll("update"))
          document.getElementById(part.id).outerHTML = part.textContent;
      };</script>
      """;

  /** Tells the server each value as it changes, and then only that the button was pressed. */
  private static final String AHEAD =
      """
      <script>const tell = (body) => fetch(location.pathname, { method: "POST", body });
      let sent = Promise.resolve();
      const synced = document.querySelector("input");
      onchange = ({ target }) => (sent = sent.then(() => tell(JSON.stringify([target.type, target.value]))));
      document.querySelector("button").onclick = async () => {
        const said = await (await sent.then(() => tell("go"))).text();
        document.querySelector("p").outerHTML = said.replace("Booked", `Booked</p><p>${escape(synced.value).replaceAll("%20", " ")}`);
      };
      </script>
      """;

  final TestApp app = new TestApp();
  private final Map<String, List<String>> rows = new ConcurrentHashMap<>();
  private final Map<String, String> synced = new ConcurrentHashMap<>();
  private final Set<String> tickets = ConcurrentHashMap.newKeySet();

  private interface Post {
    void handle(HttpExchange exchange, Map<String, String> fields) throws IOException;
  }

  Workshop() {
    app.page("/", "<p>Welcome").page("/thanks", "<p>Thank you.");
    for (String edition : List.of("", "-sound")) {
      boolean sound = !edition.isEmpty();
      oneTimeAddress("/stale" + edition, sound);
      partial("/partial" + edition, sound);
      ahead("/ahead" + edition, sound);
      confirming("/join" + edition, sound);
      cutting("/notes" + edition, sound);
      list("/items" + edition, sound);
      signIn("/enter" + edition, sound);
    }
    form("/thankful", () -> post(SEATS), (exchange, fields) -> redirect(exchange, "/thanks"));
    picky("/picky", "Enter a number between 3 and 77.", "[3-9]|[1-6]\\d|7[0-7]");
    picky("/voucher", "That voucher is unknown.", "SPRING");
    latin();
    upload();
    unique();
    widgets();
    wrapped();
  }

  /** A stale address leads back to the form without a word, just as a success does. */
  private void oneTimeAddress(String path, boolean sound) {
    form(
        path,
        () -> {
          String ticket = "t" + UUID.randomUUID();
          tickets.add(ticket);
          return "<form method=post action=?%s>%s</form>%s"
              .formatted(ticket, NAME + SEATS + SAVE, listOf(path));
        },
        (exchange, fields) -> {
          boolean fresh = tickets.contains(exchange.getRequestURI().getQuery());
          tickets.clear();
          if (fresh && !fits(fields, sound)) {
            TestApp.send(exchange, 200, HTML, "<p>Das geht so nicht.</p>" + post(NAME + SEATS));
            return;
          }
          if (fresh) {
            add(path, fields.get("name"));
          }
          redirect(exchange, path);
        });
  }

  private void partial(String path, boolean sound) {
    String state = "<input type=hidden name=jakarta.faces.ViewState value=1>";
    form(
        path,
        () -> "<form>" + state + NAME + SEATS + SAVE + "</form><p id=said></p>" + PARTIAL,
        (exchange, fields) -> {
          String content =
              "<changes><update id='said'><![CDATA[<p id=said>Booked</p>]]></update></changes>";
          if (!fits(fields, true)) {
            content = "<changes><extension>{\"validationFailed\":true}</extension></changes>";
          } else if (!sound && fields.get("name").length() > 20) {
            content = "<error><error-name>java.lang.IllegalStateException</error-name></error>";
          }
          TestApp.send(
              exchange, 200, "text/xml", "<partial-response>" + content + "</partial-response>");
        });
  }

  private void ahead(String path, boolean sound) {
    app.on(
        path,
        exchange -> {
          JsonNode change = Json.read(bodyOf(exchange));
          String page =
              "<div>"
                  + (NAME + SEATS).replaceAll(" name=\\w+", "")
                  + SAVE
                  + "</div><p></p>"
                  + AHEAD;
          if (change.isArray()) {
            synced.put(
                change.get(0).asText().equals("text") ? "name" : "seats", change.get(1).asText());
          } else if (exchange.getRequestMethod().equals("POST")) {
            boolean throwsUp = !sound && synced.getOrDefault("name", "").length() > 20;
            String success = throwsUp ? "<p></p>" : "<p role=alert>Booked</p>";
            page = fits(synced, sound) ? success : "<p class=error>Check the details</p>";
          }
          TestApp.send(exchange, 200, HTML, page);
        });
  }

  /** The sound one leaves the comparison to the page, which is enough against a slip. */
  private void confirming(String path, boolean sound) {
    String fields =
        NAME
            + "<label>Password <input name=password type=password required></label>"
            + "<label>Again <input name=again type=password required></label>";
    String check =
        "<script>onsubmit = ({ target }) => target.password.value === target.again.value</script>";
    form(
        path,
        () -> post(fields) + (sound ? check : ""),
        (exchange, sent) ->
            end(exchange, isNamed(sent) && !sent.getOrDefault("password", "").isBlank(), fields));
  }

  /** The values show only on the form's own page. The sound one shortens them, and says so. */
  private void cutting(String path, boolean sound) {
    form(
        path,
        () -> post(NAME) + listOf(path),
        (exchange, fields) -> {
          if (isNamed(fields)) {
            String name = fields.get("name");
            add(path, sound ? StringUtils.abbreviate(name, 20) : StringUtils.left(name, 20));
          }
          end(exchange, isNamed(fields), NAME);
        });
  }

  private void list(String path, boolean sound) {
    app.on(
        path,
        exchange -> {
          boolean breaks = !sound && "page=0".equals(exchange.getRequestURI().getQuery());
          TestApp.send(
              exchange, breaks ? 500 : 200, HTML, "<h1>Items</h1><a href=?page=2>Next</a>");
        });
  }

  private void signIn(String path, boolean sound) {
    String form =
        "<form method=post><label>User <input name=username"
            + " autocomplete=username></label><label>Password <input name=password type=password"
            + " autocomplete=current-password></label><button>Sign in</button></form>";
    form(
        path,
        () -> form,
        (exchange, fields) -> {
          String user = fields.getOrDefault("username", "");
          add("users", user);
          TestApp.send(
              exchange,
              !sound && user.length() > 64 ? 500 : 200,
              HTML,
              "<p class=error>Wrong password</p>" + form);
        });
  }

  private void picky(String path, String complaint, String wanted) {
    String field = "<div><label>Wish <input name=wish></label>%s</div>";
    form(
        path,
        () -> post(field.formatted("")),
        (exchange, fields) -> {
          if (fields.getOrDefault("wish", "").matches(wanted)) {
            redirect(exchange, "/thanks");
          } else {
            TestApp.send(exchange, 200, HTML, post(field.formatted("<p class=error>" + complaint)));
          }
        });
  }

  /** The server reads a hidden twin of the number, and a select that a script has dressed up. */
  private void widgets() {
    String fields =
        """
        <label>Seats <input name=seats_text type=number required oninput="form.seats_value.value = value"></label>
        <input type=hidden name=seats_value>
        <div><select name=room hidden><option value="">Choose<option>Hall</select>
        <span role=combobox>Choose</span></div>
        """;
    form(
        "/widgets",
        () -> post(fields),
        (exchange, sent) ->
            end(
                exchange,
                sent.getOrDefault("seats_value", "").matches("-?\\d+")
                    && "Hall".equals(sent.get("room")),
                fields));
  }

  /**
   * One form wraps the page. Save has to fill the search for the browser, and the server ignores
   * it.
   */
  private void wrapped() {
    String page =
        "<form method=post><nav><input name=q required aria-label=Find><button"
            + " name=find>Find</button></nav>"
            + "<main><h1>Booking</h1><div>%s</div></main></form>".formatted(NAME + SAVE);
    form(
        "/wrapped",
        () -> page,
        (exchange, sent) -> {
          if (sent.containsKey("find") ? !sent.getOrDefault("q", "").isBlank() : isNamed(sent)) {
            redirect(exchange, "/thanks");
          } else {
            TestApp.send(exchange, 200, HTML, "<p class=error>Check the details</p>" + page);
          }
        });
  }

  /** Nothing in the markup tells that the city has to differ each time. */
  private void unique() {
    String field = "<div><label>City <input name=city required></label>%s</div>";
    Set<String> taken = ConcurrentHashMap.newKeySet();
    form(
        "/unique",
        () -> post(field.formatted("")),
        (exchange, sent) -> {
          String city = sent.getOrDefault("city", "");
          if (city.length() > 3 && !city.isBlank() && taken.add(city)) {
            redirect(exchange, "/thanks");
          } else {
            TestApp.send(
                exchange, 200, HTML, post(field.formatted("<p class=error>We have that one")));
          }
        });
  }

  private void latin() {
    String fields = "<input type=hidden name=unit value=Gr\u00f6\u00dfe>" + SEATS;
    app.on(
        "/latin",
        exchange -> {
          if (bodyOf(exchange).matches("unit=Gr%F6%DFe&seats=([1-9]|1[0-2])")) {
            redirect(exchange, "/thanks");
          } else {
            TestApp.send(
                exchange,
                200,
                "text/html; charset=iso-8859-1",
                post(fields).getBytes(StandardCharsets.ISO_8859_1));
          }
        });
  }

  private void upload() {
    String form =
        "<form method=post enctype=multipart/form-data>%s<label>Plan <input name=plan type=file></label>%s</form>"
            .formatted(NAME, SAVE);
    app.on(
        "/upload",
        exchange -> {
          String body = bodyOf(exchange);
          if (body.matches(
              "(?s).*\"name\"\\s+\\w[^\\r"
                  + "]{0,29}\\r"
                  + ".*filename=\"uiqa\\w+-seating.plan\".*PLAN v1.*")) {
            redirect(exchange, "/thanks");
          } else {
            TestApp.send(
                exchange, 200, HTML, (body.isEmpty() ? "" : "<p class=error>No plan</p>") + form);
          }
        });
  }

  /** The names that were sent to a sign-in form. */
  List<String> users() {
    return rows.getOrDefault("users", List.of());
  }

  private void form(String path, Supplier<String> page, Post post) {
    app.on(
        path,
        exchange -> {
          if (exchange.getRequestMethod().equals("GET")) {
            TestApp.send(
                exchange, 200, HTML, "<!doctype html><title>Workshop</title>" + page.get());
            return;
          }
          Map<String, String> fields = new HashMap<>();
          for (String pair : StringUtils.split(bodyOf(exchange), '&')) {
            fields.put(
                StringUtils.substringBefore(pair, '='),
                URLDecoder.decode(StringUtils.substringAfter(pair, '='), StandardCharsets.UTF_8));
          }
          post.handle(exchange, fields);
        });
  }

  private static boolean isNamed(Map<String, String> fields) {
    String name = fields.getOrDefault("name", "");
    return !name.isBlank() && name.length() <= 30;
  }

  private static boolean fits(Map<String, String> fields, boolean checksMaximum) {
    int seats = NumberUtils.toInt(fields.get("seats"));
    return isNamed(fields) && seats >= 1 && (seats <= 12 || !checksMaximum);
  }

  private void add(String path, String row) {
    rows.computeIfAbsent(path, none -> new CopyOnWriteArrayList<>()).add(row);
  }

  private String listOf(String path) {
    return rows.getOrDefault(path, List.of()).stream()
        .map(row -> "<li>" + StringEscapeUtils.escapeHtml4(row))
        .collect(Collectors.joining("", "<ul>", "</ul>"));
  }

  private static String post(String fields) {
    return "<form method=post>" + fields + SAVE + "</form>";
  }

  private static void end(HttpExchange exchange, boolean valid, String fields) throws IOException {
    if (valid) {
      redirect(exchange, "/thanks");
    } else {
      TestApp.send(exchange, 200, HTML, "<p class=error>Check the details</p>" + post(fields));
    }
  }

  private static void redirect(HttpExchange exchange, String path) throws IOException {
    exchange.getResponseHeaders().set("Location", path);
    exchange.sendResponseHeaders(303, -1);
  }

  private static String bodyOf(HttpExchange exchange) throws IOException {
    return new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    app.close();
  }
}
