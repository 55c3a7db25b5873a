package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.api.Declarations;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Shape;
import io.uiqa.input.schema.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A place where an input refers to a record.
 *
 * @param at one for each id of the record that it takes, the record's own last
 * @param shape what the last of them holds: the id, or the record
 */
record RecordReference(List<JsonPointer> at, Shape shape) {

  /** The edits that make it refer to this record. */
  List<Slot.Edit> naming(AppRecord item, JsonNode content) {
    List<Slot.Edit> edits = new ArrayList<>();
    for (int back = Math.min(at.size(), item.ids().size()); back > 1; back--) {
      edits.add(new Slot.Edit(at.get(at.size() - back), item.ids().get(item.ids().size() - back)));
    }
    JsonNode value =
        shape.is("object")
            ? embedding(shape, item, content)
            : Declarations.typed(item.id().asText(), shape.type());
    edits.add(new Slot.Edit(at.get(at.size() - 1), value));
    return edits;
  }

  /** The property of an object that says which record it is. */
  static Optional<String> keyOf(Shape shape) {
    return shape.properties().keySet().stream().filter(Names::isIdentity).findFirst();
  }

  /** As much of a record as the shape has room for. */
  static JsonNode embedding(Shape shape, AppRecord item, JsonNode content) {
    ObjectNode object = Json.object();
    keyOf(shape).ifPresent(key -> object.set(key, item.id()));
    shape.properties().keySet().stream()
        .filter(content::hasNonNull)
        .forEach(name -> object.set(name, content.get(name)));
    return object;
  }
}
