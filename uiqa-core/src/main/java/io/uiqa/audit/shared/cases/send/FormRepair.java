package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Declarations;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.input.Corrections;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Upload;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Gives other values to the fields that a form objects to, led by its own messages. */
final class FormRepair {
  private static final int MOST_ROUNDS = 8;

  private final Channel channel;
  private final TestData data;
  private final JsonNode template;
  private final JsonNode first;
  private final Set<List<Object>> used = new HashSet<>();
  private int rounds;

  /**
   * @param template is changed in place
   */
  FormRepair(CaseSender sender, JsonNode template) {
    this.channel = sender.channel();
    this.data = sender.data();
    this.template = template;
    this.first = Fresh.draw(template, 0);
  }

  /** Gives whether there is something new to try. */
  boolean after(SentCase trial) {
    if (!trial.isRefused() || ++rounds > MOST_ROUNDS) {
      return false;
    }
    int before = used.size();
    channel
        .objections(trial.sent())
        .forEach(
            (at, message) ->
                alternatives(at, message, trial.input().at(at).asText())
                    .filter(value -> used.add(List.of(at, value)))
                    .findFirst()
                    .ifPresent(value -> Json.put(template, at, Fresh.renewing(value))));
    if (used.size() == before) {
      changeFiles();
    }
    return used.size() > before;
  }

  /** A form that names no type may want a picture, and may do without any file. */
  private void changeFiles() {
    first
        .path(RequestPart.BODY)
        .forEachEntry(
            (name, value) -> {
              JsonPointer at = JsonPointer.compile("/body").appendProperty(name);
              Json.held(value, Upload.class)
                  .flatMap(
                      file ->
                          Stream.of("image/*", "")
                              .filter(type -> used.add(List.of(at, type)))
                              .findFirst())
                  .ifPresent(
                      type ->
                          Json.put(
                              template,
                              at,
                              type.isEmpty() ? Json.ABSENT : Upload.accepted(type).asTemplate()));
            });
  }

  private Stream<JsonNode> alternatives(JsonPointer at, String message, String refused) {
    JsonNode original = first.at(at);
    String name = at.last().getMatchingProperty();
    if (Names.isIdentity(name)) {
      // Any other id may be that of an earlier record.
      return Stream.of();
    }
    List<JsonNode> options =
        channel.subject().endpoint().body().stream()
            .flatMap(body -> body.schema().shape().properties().entrySet().stream())
            .filter(field -> field.getKey().equals(name))
            .flatMap(field -> field.getValue().shape().options().stream())
            .toList();
    if (!options.isEmpty()) {
      return options.stream()
          .filter(
              option ->
                  !option.equals(original)
                      && data.objectionToLabel(option.asText(), false).isEmpty());
    }
    String said = refused.length() > 3 ? message.replace(refused, "") : message;
    // A text from the pom may be a secret, which would no longer be masked once it is changed.
    String base =
        original.asText().matches("(?s).*uiqa.*|[\\d.,/: -]*") ? original.asText() : Fresh.tag(0);
    return (Names.mayBeKey(name) ? Corrections.madeUp(said, base) : Corrections.of(said, base))
        .stream().map(text -> Declarations.typed(text, original.isNumber() ? "number" : "string"));
  }
}
