package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Recipe;
import io.uiqa.input.schema.Samples;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Slots;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaseRankingTest {
  private static List<Slot> slotsOf(String properties) {
    Schema schema =
        new Dialect(reference -> reference)
            .read(Json.read("{\"properties\": {" + properties + "}}"));
    Samples samples = new Samples(Recipe.FULL, Samples.Hints.NONE, LocalDate.EPOCH);
    return Slots.of(
        JsonPointer.compile("/body"), "", schema, samples.of(schema, "", ""), true, false, samples);
  }

  @Test
  void aFieldWithNoLimitGetsWhatOverflowsFirst() {
    List<RequestCase> cases =
        slotsOf(
                "\"page\": {\"type\": \"integer\"}, \"price\": {\"type\": \"number\"}, \"note\":"
                    + " {}")
            .stream()
            .flatMap(slot -> LimitValues.of(slot, 0).stream().map(one -> RequestCase.of(slot, one)))
            .toList();

    assertThat(CaseRanking.of(cases).subList(0, 3))
        .map(RequestCase::describe)
        .containsExactly(
            "2147483647, the largest of 32 bits, for page",
            "1.7976931348623157E+308, the largest double, for price",
            "256 characters, where no maximum is declared, for note");
  }

  @Test
  void aTextThatTheFormFillerHasPaddedKeepsItsLength() {
    Slot isbn = slotsOf("\"isbn\": {\"%s\": \"xxxuiqaaabcd\"}".formatted(Schema.GIVEN)).get(1);

    assertThat(Fresh.draw(isbn.sample(), 1).asText()).hasSize(12).endsWith(Fresh.tag(1));
  }
}
