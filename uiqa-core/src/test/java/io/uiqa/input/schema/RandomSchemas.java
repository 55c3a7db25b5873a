package io.uiqa.input.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** Schemas of draft 2020-12 that some value satisfies. */
final class RandomSchemas {
  private static final List<String> NAMES =
      List.of("name", "age", "code", "id", "note", "tags", "startDate", "price", "a/b~c", "漢");
  private static final List<String> PATTERNS =
      List.of("^[A-Z]{3}-\\d{2,4}$", "^[a-z]+$", "\\d", "^(red|green)$", "^\\S+$", "^[^<>]*$");
  private static final List<String> FORMATS =
      List.of("email", "uuid", "date", "date-time", "uri", "ipv4");
  private static final List<String> STEPS = List.of("0.01", "0.25", "0.1", "5", "1.5");

  private final Random random;

  RandomSchemas(long seed) {
    this.random = new Random(seed);
  }

  /** One without choices, in which a value's own keywords decide whether it is valid. */
  ObjectNode plain(int depth) {
    return switch (random.nextInt(depth > 1 ? 6 : 9)) {
      case 0 -> number("integer");
      case 1 -> number("number");
      case 2 -> text();
      case 3 -> typed("string").put("format", pick(FORMATS));
      case 4 -> typed("string").set("enum", Json.read("[\"NEW\", \"Paid\", \"x\"]"));
      case 5 -> typed("boolean");
      case 6 -> list();
      default -> object(depth, false);
    };
  }

  ObjectNode object(int depth, boolean composed) {
    ObjectNode schema = typed("object");
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      String name = pick(NAMES);
      if (!schema.path("properties").has(name)) {
        schema.withObjectProperty("properties").set(name, composed ? choice() : plain(depth + 1));
        if (random.nextBoolean()) {
          schema.withArrayProperty("required").add(name);
        }
      }
    }
    return random.nextInt(4) == 0 ? schema.put("additionalProperties", false) : schema;
  }

  private ObjectNode choice() {
    ObjectNode schema = Json.object();
    switch (random.nextInt(4)) {
      case 0 -> schema.putArray("anyOf").add(plain(1)).add(plain(1));
      case 1 -> schema.putArray("oneOf").add(number("integer")).add(text()).add(typed("null"));
      case 2 ->
          schema
              .putArray("allOf")
              .add(typed("string").put("minLength", 2))
              .add(Json.object().put("maxLength", 9));
      default -> schema.putArray("oneOf").add(object(1, false)).add(list());
    }
    return schema;
  }

  private ObjectNode number(String type) {
    ObjectNode schema = typed(type);
    BigDecimal least = BigDecimal.valueOf(random.nextInt(2000) - 1000L, random.nextInt(3));
    if (random.nextInt(4) > 0) {
      schema.put(random.nextBoolean() ? "minimum" : "exclusiveMinimum", least);
    }
    if (random.nextInt(4) > 0) {
      BigDecimal most = least.add(BigDecimal.valueOf(11L + random.nextInt(500)));
      schema.put(random.nextBoolean() ? "maximum" : "exclusiveMaximum", most);
    }
    return random.nextBoolean() ? schema.put("multipleOf", new BigDecimal(pick(STEPS))) : schema;
  }

  private ObjectNode text() {
    ObjectNode schema = typed("string");
    boolean patterned = random.nextInt(3) == 0;
    int least = random.nextInt(patterned ? 4 : 20);
    if (random.nextBoolean()) {
      schema.put("minLength", least);
    }
    if (random.nextBoolean()) {
      schema.put("maxLength", least + (patterned ? 8 : 1) + random.nextInt(80));
    }
    return patterned ? schema.put("pattern", pick(PATTERNS)) : schema;
  }

  private ObjectNode list() {
    ObjectNode schema = typed("array");
    boolean unique = random.nextBoolean();
    schema.set("items", unique ? typed(pick(List.of("integer", "string"))) : plain(2));
    int least = random.nextInt(3);
    schema.put("minItems", least).put("uniqueItems", unique);
    return random.nextBoolean() ? schema.put("maxItems", least + 1 + random.nextInt(4)) : schema;
  }

  private static ObjectNode typed(String type) {
    return Json.object().put("type", type);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
