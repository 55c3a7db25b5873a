package io.uiqa.demo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The JSON API. It keeps no orders or messages, so that no audit changes what the next sees. */
final class Api {
  private static final String PRODUCT = "/api/products/";
  private static final int MAX_BODY_BYTES = 64 * 1024;
  private static final int MAX_QUANTITY = 9;

  private final ObjectMapper json =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private final AtomicInteger references = new AtomicInteger(1000);
  private final Catalogue catalogue;
  private final boolean faulty;

  /** A refusal in the format of RFC 9457, with a message for each field at fault. */
  record Problem(int status, String title, Map<String, String> errors) {}

  Api(Edition edition, Catalogue catalogue) {
    this.faulty = edition == Edition.FAULTY;
    this.catalogue = catalogue;
  }

  Reply answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (path.startsWith(PRODUCT)) {
      Optional<Catalogue.Product> product = catalogue.find(path.substring(PRODUCT.length()));
      return product.isPresent()
          ? get(exchange, product.get())
          : refuse(404, "We sell no plant with this id. See /api/products for the list.");
    }
    return switch (path) {
      case "/api/products" -> get(exchange, catalogue.all());
      case "/api/orders" -> post(exchange, this::orderErrors);
      case "/api/messages" -> post(exchange, Api::messageErrors);
      default -> refuse(404, "Nothing is at this address. Try /api/products.");
    };
  }

  private Reply get(HttpExchange exchange, Object value) throws IOException {
    return exchange.getRequestMethod().matches("GET|HEAD")
        ? Reply.text(200, "application/json", json.writeValueAsString(value))
        : wrongMethod(exchange, "GET");
  }

  private Reply post(HttpExchange exchange, Function<JsonNode, Map<String, String>> check)
      throws IOException {
    if (!exchange.getRequestMethod().equals("POST")) {
      return wrongMethod(exchange, "POST");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      return refuse(413, "The request is too large. Send 64 KiB or less.");
    }
    Map<String, String> errors;
    try {
      JsonNode form = json.readTree(body);
      // negative/server-error
      if (faulty && form.path("message").isContainerNode()) {
        return refuse(500, "The message could not be read.");
      }
      errors = check.apply(form);
    } catch (JsonProcessingException e) {
      return refuse(400, "The request is not valid JSON. Send one JSON object.");
    }
    if (!errors.isEmpty()) {
      return refuse(new Problem(422, "Some details need a correction.", errors));
    }
    Map<String, Integer> receipt = Map.of("reference", references.incrementAndGet());
    return Reply.text(201, "application/json", json.writeValueAsString(receipt));
  }

  private Map<String, String> orderErrors(JsonNode order) {
    Map<String, String> errors = senderErrors(order);
    // negative/client-only-validation and boundary/accepted-invalid
    requireText(order, "address", faulty ? MAX_BODY_BYTES : 200, errors);
    if (!order.path("delivery").asText().matches("standard|express")) {
      errors.put("delivery", "Choose standard or express delivery.");
    }
    JsonNode items = order.path("items");
    if (!items.isArray() || items.isEmpty() || !items.valueStream().allMatch(this::isOnSale)) {
      errors.put("items", "Add plants from the catalogue, 1 to " + MAX_QUANTITY + " of each.");
    }
    return errors;
  }

  private boolean isOnSale(JsonNode item) {
    JsonNode quantity = item.path("quantity");
    return catalogue.find(item.path("id").toString()).isPresent()
        && quantity.isInt()
        && quantity.intValue() >= 1
        && quantity.intValue() <= MAX_QUANTITY;
  }

  private static Map<String, String> messageErrors(JsonNode message) {
    Map<String, String> errors = senderErrors(message);
    requireText(message, "message", 2000, errors);
    return errors;
  }

  private static Map<String, String> senderErrors(JsonNode form) {
    Map<String, String> errors = new LinkedHashMap<>();
    requireText(form, "name", 80, errors);
    if (!form.path("email").asText().matches("[^@\\s]{1,64}@[^@\\s]{1,190}")) {
      errors.put("email", "Enter an email address like name@example.com.");
    }
    return errors;
  }

  private static void requireText(
      JsonNode form, String field, int maxLength, Map<String, String> errors) {
    String text = form.path(field).isTextual() ? form.path(field).asText() : "";
    if (text.isBlank() || text.codePointCount(0, text.length()) > maxLength) {
      errors.put(field, "Enter your %s, in %d characters or fewer.".formatted(field, maxLength));
    }
  }

  private Reply wrongMethod(HttpExchange exchange, String allowed) throws IOException {
    exchange.getResponseHeaders().set("Allow", allowed);
    return refuse(405, "Use " + allowed + " for this address.");
  }

  private Reply refuse(int status, String title) throws IOException {
    return refuse(new Problem(status, title, Map.of()));
  }

  private Reply refuse(Problem problem) throws IOException {
    return Reply.text(
        problem.status(), "application/problem+json", json.writeValueAsString(problem));
  }
}
