package io.uiqa.input.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.erosb.jsonsKema.FormatValidationPolicy;
import com.github.erosb.jsonsKema.JsonParser;
import com.github.erosb.jsonsKema.SchemaLoader;
import com.github.erosb.jsonsKema.ValidatorConfig;
import io.uiqa.Cases;
import io.uiqa.api.InputCase;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the generators to json-sKema, a validator that they do not use. */
class GeneratorPropertiesTest {
  private static Predicate<String> independentValidator(JsonNode schema) {
    var loaded = new SchemaLoader(new JsonParser(schema.toString()).parse()).load();
    return json ->
        com.github
                .erosb
                .jsonsKema
                .Validator
                .create(loaded, new ValidatorConfig(FormatValidationPolicy.ALWAYS))
                .validate(new JsonParser(json).parse())
            == null;
  }

  /** The claims as the generators make them, before uiqa's own validator has had its say. */
  @Property(tries = 300, seed = "1")
  void whatIsCalledValidPassesAndWhatIsCalledInvalidFails(@ForAll long seed) {
    JsonNode written = new RandomSchemas(seed).plain(0);
    Predicate<String> passes = independentValidator(written);
    Schema schema = new Dialect(reference -> reference).read(written);
    Samples samples = new Samples(Recipe.FULL, Samples.Hints.NONE, LocalDate.of(2030, 1, 1));
    JsonNode template = samples.of(schema, "", "");
    assertThat(Json.write(Fresh.draw(template, seed))).as("for %s", written).matches(passes);
    JsonPointer body = JsonPointer.compile("/body");
    int judged = 0;
    for (Slot slot : Slots.of(body, "", schema, template, true, false, samples)) {
      for (Variant variant :
          Stream.concat(LimitValues.of(slot, 7).stream(), WrongValues.of(slot, 7).stream())
              .toList()) {
        JsonNode holder = Json.object().set("body", Fresh.draw(template, 7));
        slot.grafts()
            .forEach(graft -> Json.put(holder, graft.pointer(), Fresh.draw(graft.value(), 7)));
        Json.put(holder, slot.pointer(), variant.value());
        // An item may happen to equal its neighbour, which only the whole list's validator sees.
        boolean alone = !slot.isItem() || variant.expectation() == Validity.INVALID;
        if (variant.expectation() != Validity.OPEN
            && !variant.isBeyondSchemas()
            && holder.has("body")
            && alone) {
          judged++;
          assertThat(passes.test(Json.write(holder.get("body"))))
              .as("%s: %s in %s for %s", slot.name(), variant.description(), holder, written)
              .isEqualTo(variant.expectation() == Validity.VALID);
        }
      }
    }
    assertThat(judged).isGreaterThan(3);
  }

  @Property(tries = 100, seed = "1")
  void theCasesForSchemasWithChoicesAreJudgedAlike(@ForAll long seed) {
    JsonNode written = new RandomSchemas(seed).object(0, true);
    Predicate<String> passes = independentValidator(written);
    List<InputCase<String>> cases = Cases.json(written.toString());
    assertThat(cases).anyMatch(InputCase::valid).anyMatch(one -> !one.valid());
    for (InputCase<String> one : cases) {
      assertThat(passes.test(one.value()))
          .as("%s in %s for %s", one, one.value(), written)
          .isEqualTo(one.valid());
    }
  }
}
