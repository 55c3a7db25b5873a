package io.uiqa.input.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the places of a value, the shallow ones first, through all branches of its choices. */
public final class Slots {
  private static final int DEEPEST = 5;
  private static final int MOST = 200;

  private record Place(
      JsonPointer pointer,
      String name,
      String parent,
      String key,
      Schema schema,
      JsonNode value,
      boolean required,
      List<Slot.Edit> grafts,
      List<JsonNode> above) {}

  private final Samples samples;
  private final boolean textual;
  private final List<Slot> slots = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private final Deque<Place> open = new ArrayDeque<>();

  private Slots(Samples samples, boolean textual) {
    this.samples = samples;
    this.textual = textual;
  }

  /**
   * Those of one parameter or body.
   *
   * @param name empty for a body, whose properties go by their own names
   * @param value the template that the valid request has there, or {@link Json#ABSENT}
   */
  public static List<Slot> of(
      JsonPointer at,
      String name,
      Schema schema,
      JsonNode value,
      boolean required,
      boolean textual,
      Samples samples) {
    Slots search = new Slots(samples.sparse(), textual);
    search.open.add(new Place(at, name, "", name, schema, value, required, List.of(), List.of()));
    while (!search.open.isEmpty() && search.slots.size() < MOST) {
      search.visit(search.open.remove());
    }
    return search.slots;
  }

  private void visit(Place place) {
    List<Shape> shapes = place.schema.shapes();
    if (shapes.get(0).flag("readOnly")
        || shapes.get(0).flag(Schema.FIXED)
        || samples.hints().isHarmful(place.key)) {
      return;
    }
    JsonNode drawn = Fresh.draw(place.value, 0);
    Shape held =
        shapes.stream().filter(shape -> holds(shape, drawn)).findFirst().orElse(shapes.get(0));
    for (Shape shape : Stream.concat(Stream.of(held), shapes.stream()).distinct().toList()) {
      if (shape.is("null")) {
        continue;
      }
      boolean present = shape.equals(held) && !place.value.isMissingNode();
      JsonNode sample = present ? place.value : samples.of(shape, place.parent, place.key);
      if (seen.add(place.pointer + " " + shape.type())) {
        slots.add(
            new Slot(
                place.pointer,
                place.name.isEmpty() ? "body" : place.name,
                place.key,
                shape,
                sample,
                place.required,
                textual,
                place.grafts,
                present && place.grafts.isEmpty()));
      }
      // A schema that holds itself is entered once. The app may save changes to an embedded record.
      if (place.above.size() < DEEPEST
          && !place.above.contains(place.schema.node())
          && samples.embedded(shape, place.key).isEmpty()) {
        descend(place, shape, sample, present);
      }
    }
  }

  private void descend(Place place, Shape shape, JsonNode sample, boolean present) {
    List<Slot.Edit> grafts =
        present ? place.grafts : append(place.grafts, new Slot.Edit(place.pointer, sample));
    List<JsonNode> above = append(place.above, place.schema.node());
    if (shape.is("array") && sample.isArray() && shape.size("maxItems").orElse(1) > 0) {
      open.add(
          new Place(
              place.pointer.appendIndex(0),
              place.name + "[0]",
              place.parent,
              place.key,
              shape.item(0),
              sample.path(0),
              true,
              grafts,
              above));
    } else if (shape.is("object") && sample.isObject()) {
      shape
          .properties()
          .forEach(
              (key, property) ->
                  open.add(
                      new Place(
                          place.pointer.appendProperty(key),
                          place.name.isEmpty() ? key : place.name + "." + key,
                          place.key,
                          key,
                          property,
                          sample.path(key),
                          shape.required().contains(key),
                          grafts,
                          above)));
    }
  }

  private static boolean holds(Shape shape, JsonNode value) {
    if (value.isObject()) {
      return shape.is("object")
          && shape.required().stream().allMatch(value::has)
          && value
              .propertyStream()
              .allMatch(entry -> shape.properties().containsKey(entry.getKey()));
    }
    return value.isArray() ? shape.is("array") : value.isNumber() == shape.isNumeric();
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
