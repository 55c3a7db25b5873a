package io.uiqa.audit.shared.cases.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.input.schema.Json;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedValuesTest {
  @ParameterizedTest
  @CsvSource({
    "seats_input, 3.00, seats_hinput, 3, true, true",
    "title, Fern, title_copy, Fern, false, true",
    "title, Fern, title_before, Fern, true, false",
    "room, 3, room_id, 3, false, false",
    "form:qty, 1, form_SUBMIT, 1, false, false",
    "item.qty, 1, item.no, 1, true, false"
  })
  void aHiddenValueFollowsItsFieldUnlessItMayNameARecord(
      String field, String shown, String hidden, String held, boolean edits, boolean follows) {
    ObjectNode input = Json.object();
    input.putObject("body").put(field, shown).put(hidden, held);
    RepeatedValues repeats = new RepeatedValues();
    repeats.addTwins(input, Set.of(JsonPointer.compile("/body/" + field)), List.of(field), edits);

    input.withObjectProperty("body").put(field, "other");
    repeats.fill(input);

    assertThat(input.at("/body/" + hidden).asText()).isEqualTo(follows ? "other" : held);
  }
}
