package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import io.uiqa.config.Threads;
import io.uiqa.input.schema.Json;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * The API of market.yaml. Without a {@link MarketFault} it is the look-alike of them all: it
 * refuses in every way that is right, stores markers as data, and has a rule that its schema cannot
 * state.
 */
final class Market implements AutoCloseable {
  static final Duration SLOW = Duration.ofMillis(700);
  static final Duration WINDOW = Duration.ofMillis(600);
  private static final String JSON = "application/json";

  private record Reply(int status, String type, String body) {}

  final TestApp app = new TestApp();

  /** How long each answer is held back, once its request has taken effect. */
  volatile Duration delay = Duration.ZERO;

  private final Set<MarketFault> faults;
  private final Map<Integer, ObjectNode> lots = new TreeMap<>();
  private int lastId = 1;
  private boolean tripped;
  private long windowEnd = System.nanoTime();
  private int quotes;

  Market(MarketFault... faults) throws IOException {
    this.faults = Set.of(faults);
    lots.put(1, Json.object().put("id", 1).put("title", "Not uiqa's").put("quantity", 1));
    try (InputStream document =
        Objects.requireNonNull(Market.class.getResourceAsStream("market.yaml"))) {
      app.file(
          "/openapi.yaml",
          "application/yaml",
          new String(document.readAllBytes(), StandardCharsets.UTF_8));
    }
    app.on("*", this::answer);
  }

  synchronized List<JsonNode> lots() {
    return List.copyOf(lots.values());
  }

  private boolean has(MarketFault fault) {
    return faults.contains(fault);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    if (has(MarketFault.SLOW_REFUSAL) && body.equals("{\"amount\":\"abc\"}")) {
      Threads.pause(SLOW);
    }
    Reply reply = route(exchange, body);
    Threads.pause(delay);
    TestApp.send(exchange, reply.status, reply.type, reply.body);
  }

  private synchronized Reply route(HttpExchange exchange, String body) {
    String[] path = StringUtils.split(exchange.getRequestURI().getRawPath(), '/');
    Map<String, String> query = queryOf(exchange);
    String token = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"));
    boolean member = token.equals("Bearer bob-token");
    boolean known =
        member
            || token.equals("Bearer ada-token")
            || has(MarketFault.NO_CHECK_OF_CREDENTIALS)
            || (has(MarketFault.EXPIRED_TOKEN_PASSES) && token.equals("Bearer eve-token"));
    return switch (path.length == 0 ? "" : path[0]) {
      case "search" -> search(query.getOrDefault("q", ""));
      case "quotes" -> quote();
      case "report", "lots" -> {
        if (!known) {
          yield error(401, "Sign in");
        }
        if (member && path.length > 1 && !has(MarketFault.ANY_OWNER)) {
          yield error(404, "No such lot");
        }
        if (path[0].equals("report")) {
          yield member && !has(MarketFault.ANY_ROLE)
              ? error(403, "For admins")
              : new Reply(200, JSON, "{}");
        }
        yield unreadable(exchange, body)
            .orElseGet(() -> lots(exchange.getRequestMethod(), path, query, Json.read(body)));
      }
      default -> error(404, "Nothing is here");
    };
  }

  private static Map<String, String> queryOf(HttpExchange exchange) {
    Map<String, String> query = new HashMap<>();
    for (String pair :
        StringUtils.split(Objects.toString(exchange.getRequestURI().getRawQuery(), ""), '&')) {
      query.put(
          StringUtils.substringBefore(pair, '='),
          URLDecoder.decode(StringUtils.substringAfter(pair, '='), StandardCharsets.UTF_8));
    }
    return query;
  }

  private Optional<Reply> unreadable(HttpExchange exchange, String body) {
    if (!exchange.getRequestMethod().startsWith("P")) {
      return Optional.empty();
    }
    if (!JSON.equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
      return Optional.of(error(415, "Send JSON"));
    }
    if (body.length() > 100_000 && !has(MarketFault.ANY_SIZE)) {
      return Optional.of(error(413, "Send less"));
    }
    String words = "The body is no JSON object";
    if (has(MarketFault.STACK_TRACE)) {
      words =
          "java.io.IOException: bad\n"
              + "\tat shop.Lots.read(Lots.java:17)\n"
              + "\tat shop.App.run(App.java:9)";
    } else if (has(MarketFault.CLASS_NAME)) {
      words = "Cannot construct instance of `com.example.shop.LotRequest`";
    }
    return Json.read(body).isObject() ? Optional.empty() : Optional.of(refuse(words));
  }

  private Reply lots(String method, String[] path, Map<String, String> query, JsonNode body) {
    if (path.length == 1) {
      return method.equals("GET")
          ? page(query)
          : save(
              has(MarketFault.TAKES_THE_ID) ? body.path("id").asInt(++lastId) : ++lastId,
              body,
              201);
    }
    int id = NumberUtils.toInt(path[1]);
    ObjectNode lot = lots.get(id);
    if (path.length > 2 && (lot != null || (id > 0 && has(MarketFault.ORPHANS)))) {
      return bid(body.path("amount"));
    }
    if (lot == null) {
      return error(404, "No such lot");
    }
    if (method.equals("PUT")) {
      boolean stale = body.path("version").asInt() != lot.path("version").asInt();
      return stale && !has(MarketFault.IGNORES_THE_VERSION)
          ? error(409, "It has changed")
          : save(id, body, 200);
    }
    return new Reply(200, JSON, String.valueOf(method.equals("GET") ? lot : lots.remove(id)));
  }

  private Reply save(int id, JsonNode body, int status) {
    String title = body.path("title").asText();
    if (body.path("note").isNull()
        && (has(MarketFault.ONE_FIELD_BREAKS) || has(MarketFault.CATCH_ALL_AND_ANOTHER))) {
      return error(
          500, has(MarketFault.ONE_FIELD_BREAKS) ? "Failed" : "java.lang.NullPointerException");
    }
    Optional<String> wrong = new LotChecks(faults).wrongIn(body);
    if (wrong.isPresent()) {
      if (has(MarketFault.WRITES_BEFORE_CHECKING)) {
        lots.computeIfPresent(id, (same, lot) -> lot.put("title", title));
      }
      return refuse("Correct the " + wrong.get());
    }
    if (body.path("closes").asText("2100").compareTo("2020") < 0) {
      return refuse("A lot closes in the future");
    }
    if (has(MarketFault.SHORT_COLUMN) && body.path("note").asText().length() > 300) {
      return error(500, "Failed");
    }
    if (!has(MarketFault.NO_UNIQUE_INDEX)
        && lots.entrySet().stream()
            .anyMatch(
                other ->
                    other.getKey() != id
                        && other.getValue().path("title").asText().equals(title))) {
      return error(409, "That title is taken");
    }
    ObjectNode lot =
        body.<ObjectNode>deepCopy().put("id", id).put("version", body.path("version").asInt() + 1);
    if (has(MarketFault.CUTS_THE_TITLE) && StringUtils.isAsciiPrintable(title)) {
      lot.put("title", StringUtils.left(title, 30));
    }
    if (has(MarketFault.ROUNDS_THE_PRICE) && lot.has("price")) {
      lot.put("price", Math.round(lot.get("price").asDouble()));
    }
    lots.put(id, lot);
    return new Reply(status, JSON, lot.toString());
  }

  private Reply bid(JsonNode amount) {
    if (amount.isInt()
        && amount.asInt() >= (has(MarketFault.ZERO_BIDS) ? 0 : 1)
        && amount.asInt() <= 500) {
      return new Reply(201, JSON, "{}");
    }
    if (has(MarketFault.FAILS_ONCE) && amount.isBoolean() && !tripped) {
      tripped = true;
      return error(500, "Failed");
    }
    if (has(MarketFault.TWO_FORMATS)) {
      return new Reply(400, "text/plain", "Correct the amount");
    }
    return has(MarketFault.REFUSES_WITH_405)
        ? error(405, "Correct the amount")
        : refuse(has(MarketFault.NAMES_NO_FIELD) ? "Bad request" : "Correct the amount");
  }

  private Reply page(Map<String, String> query) {
    int page = NumberUtils.toInt(query.getOrDefault("page", "0"), -1);
    int size = NumberUtils.toInt(query.getOrDefault("size", "20"), -1);
    if (page < 0 || size < 1 || size > 50) {
      return refuse(page < 0 ? "Correct the page" : "Correct the size");
    }
    long first = (long) page * (has(MarketFault.PAGES_OVERLAP) ? size - 1 : size);
    ObjectNode answer = Json.object().put("totalElements", lots.size());
    answer.put(
        "totalPages", (lots.size() + (has(MarketFault.PAGES_ROUND_DOWN) ? 0 : size - 1)) / size);
    answer.set("content", Json.array(lots.values().stream().skip(first).limit(size).toList()));
    return new Reply(200, JSON, answer.toString());
  }

  private Reply search(String words) {
    tripped |= has(MarketFault.POISONED) && words.contains("\0");
    if (tripped
        || (has(MarketFault.JOINS_SQL)
            && words.startsWith("uiqa")
            && StringUtils.countMatches(words, '\'') == 1)) {
      return error(500, "Failed");
    }
    String shown = has(MarketFault.PRINTS_MARKUP) ? words : StringEscapeUtils.escapeHtml4(words);
    return new Reply(200, "text/html", "<h1>No lot matches " + shown + "</h1>");
  }

  private Reply quote() {
    if (System.nanoTime() - windowEnd > 0) {
      windowEnd = System.nanoTime() + WINDOW.toNanos();
      quotes = 0;
    }
    return ++quotes > (has(MarketFault.ONE_REQUEST_TOO_FEW) ? 2 : 3)
        ? error(429, "Wait")
        : new Reply(200, JSON, "{}");
  }

  private Reply refuse(String words) {
    return has(MarketFault.CATCH_ALL) || has(MarketFault.CATCH_ALL_AND_ANOTHER)
        ? error(500, "Something went wrong")
        : error(400, words);
  }

  private static Reply error(int status, String words) {
    return new Reply(
        status, JSON, Json.object().put("status", status).put("detail", words).toString());
  }

  @Override
  public void close() {
    app.close();
  }
}
