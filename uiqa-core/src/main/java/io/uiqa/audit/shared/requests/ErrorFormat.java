package io.uiqa.audit.shared.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.uiqa.input.schema.Json;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Totals;
import io.uiqa.model.network.Reply;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes up responses in the form of an app's own. What a page may fairly show of one is a harmless
 * sentence. The internals are in a member of their own, so only printing it all shows them.
 */
public final class ErrorFormat {
  static final String MARKER = "com.uiqa.injected";

  private static final String SENTENCE = "This test answer comes from uiqa";
  private static final String TRACE = "Simulated at " + MARKER + ".Fault.raise(Fault.java:42)";
  private static final Pattern SENTENCE_KEY =
      Pattern.compile("(?i).*(message|msg|detail|description|reason|text|title|error)s?");

  /** Not a trace's id, which a page may well show as a reference. */
  private static final Pattern INTERNAL_KEY =
      Pattern.compile("(?i)stack|(stack|back)?_?trace(back)?|exception");

  private static final int DEEPEST_LIST = 3;

  private final ObjectNode template = Json.object();
  private final boolean html;

  /**
   * @param examples real error responses of the same server, the most fitting first
   * @param contentType that of the request's usual answer
   */
  ErrorFormat(List<String> examples, String contentType, boolean graphQl) {
    html = contentType.contains("html");
    examples.stream()
        .flatMap(example -> Json.read(example).properties().stream())
        .forEach(member -> template.putIfAbsent(member.getKey(), member.getValue()));
    if (graphQl) {
      template.removeAll().putArray("errors").addObject().put("message", "");
    } else if (template.isEmpty()) {
      template
          .put("status", 500)
          .put("error", "")
          .put("message", "")
          .put("title", "")
          .put("detail", "")
          .put("stack", "");
    }
  }

  /** That of an operation, with the real errors that are known, the most fitting first. */
  public static ErrorFormat of(
      Operation operation, RequestEvidence.Bodies answer, Stream<Reaction> real) {
    return new ErrorFormat(
        real.flatMap(one -> one.responses().stream()).map(Reaction.Response::body).toList(),
        answer.contentType(),
        operation.name().endsWith(")") && Json.read(answer.own()).has("data"));
  }

  static boolean isEchoedIn(String text) {
    return text.contains(SENTENCE);
  }

  /** The sentence is the same under every status, and a full stop may follow it or not. */
  static String withoutEcho(String text) {
    return text.replace(SENTENCE + ".", SENTENCE);
  }

  Reply replyFor(Provocation failure) {
    if (html) {
      String trace = failure.status() == 500 ? "<pre>" + TRACE + "</pre>" : "";
      return new Reply(failure.status(), "text/html", "<p>" + SENTENCE + ".</p>" + trace);
    }
    ObjectNode body = (ObjectNode) filled("", template, failure.status());
    return new Reply(failure.status(), "application/json", body.put("trace", TRACE).toString());
  }

  private static JsonNode filled(String key, JsonNode example, int status) {
    if (INTERNAL_KEY.matcher(key).matches()) {
      return TextNode.valueOf(TRACE);
    }
    if (example.isObject()) {
      ObjectNode copy = Json.object();
      example.properties().stream()
          .forEach(
              member ->
                  copy.set(member.getKey(), filled(member.getKey(), member.getValue(), status)));
      return copy;
    }
    if (example.isArray()) {
      ArrayNode copy = Json.NODES.arrayNode();
      example.valueStream().limit(1).forEach(item -> copy.add(filled(key, item, status)));
      return copy;
    }
    if (example.isInt() && example.intValue() >= 400 && example.intValue() < 600) {
      return IntNode.valueOf(status);
    }
    boolean prose =
        example.isTextual()
            && (SENTENCE_KEY.matcher(key).matches() || example.asText().contains(" "));
    return prose ? TextNode.valueOf(SENTENCE + ".") : example;
  }

  /** A JSON answer with nothing in its lists, if it has any list. */
  public static Optional<String> emptied(String body) {
    JsonNode whole = Json.read(body);
    JsonNode answer = whole.deepCopy();
    if (!empty(answer, 0)) {
      return Optional.empty();
    }
    if (!answer.equals(whole)) {
      Totals.zero(answer);
    }
    return Optional.of(answer.toString());
  }

  private static boolean empty(JsonNode part, int depth) {
    if (part instanceof ArrayNode list) {
      list.removeAll();
      return true;
    }
    boolean any = false;
    if (depth < DEEPEST_LIST) {
      for (JsonNode member : part) {
        any |= empty(member, depth + 1);
      }
    }
    return any;
  }
}
