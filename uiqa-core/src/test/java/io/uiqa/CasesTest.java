package io.uiqa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.uiqa.api.InputCase;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  static List<InputCase<Long>> ages() {
    return Cases.integer("age", 13, 120);
  }

  @ParameterizedTest
  @MethodSource("ages")
  void casesFeedAParameterizedTest(InputCase<Long> age) {
    assertThat(age.valid()).isEqualTo(age.value() >= 13 && age.value() <= 120);
  }

  @Test
  void anAgeIsTriedAroundBothLimits() {
    assertThat(ages())
        .map(InputCase::value)
        .startsWith(11L, 12L, 13L, 14L, 122L, 121L, 120L, 119L, 67L);
    assertThat(ages().get(1)).hasToString("age: 12, one below the minimum of 13");
  }

  @Property(tries = 200, seed = "1")
  void integersHoldUpToTheEndsOfLong(@ForAll long one, @ForAll long other) {
    long min = Math.min(one, other);
    long max = Math.max(one, other);
    assertThat(Cases.integer("n", min, max))
        .allMatch(each -> each.valid() == (each.value() >= min && each.value() <= max))
        .map(InputCase::value)
        .contains(min, max)
        .doesNotHaveDuplicates();
  }

  @Property(tries = 100, seed = "1")
  void lengthsCountCodePoints(
      @ForAll @IntRange(max = 30) int min, @ForAll @IntRange(max = 300) int room) {
    List<InputCase<String>> cases = Cases.text("email", min, min + room);
    for (InputCase<String> each : cases) {
      long length = each.value().codePoints().count();
      assertThat(each.valid()).as("%s", each).isEqualTo(length >= min && length <= min + room);
    }
    assertThat(cases).map(each -> each.value().length()).contains(min, min + room, min + room + 1);
  }

  @Test
  void decimalsAreExactAndOneHasADigitTooMany() {
    List<InputCase<BigDecimal>> cases =
        Cases.decimal("price", new BigDecimal("0.1"), new BigDecimal("0.3"), new BigDecimal("0.1"));
    assertThat(cases)
        .filteredOn(InputCase::valid)
        .map(each -> each.value().toPlainString())
        .containsExactlyInAnyOrder("0.1", "0.2", "0.3");
    assertThat(cases)
        .map(each -> each.value().toPlainString())
        .contains("0.4", "0.29", "0.30000000000000004");
  }

  @Test
  void datesIncludeTheLeapDayBetweenTheLimits() {
    LocalDate min = LocalDate.of(2031, 3, 1);
    LocalDate max = LocalDate.of(2032, 12, 31);
    assertThat(Cases.date("due", min, max))
        .allMatch(
            each -> each.valid() == !(each.value().isBefore(min) || each.value().isAfter(max)))
        .map(each -> each.value().toString())
        .contains("2031-02-28", "2032-02-29", "2033-01-01");
  }

  @Test
  void aSchemaThatHoldsItselfGivesCases() {
    String tree =
        """
        {"type": "object", "required": ["name"], "properties": {
          "name": {"type": "string", "nullable": true},
          "size": {"type": "integer", "minimum": 0, "exclusiveMinimum": true},
          "children": {"type": "array", "items": {"$ref": "#"}}}}
        """;
    assertThat(Cases.json(tree))
        .filteredOn(each -> !each.valid())
        .map(InputCase::description)
        .contains(
            "name: no value", "size: 0, one below the minimum of 1", "children[0].name: a list")
        .doesNotContain("name: null");
  }

  @Test
  void impossibleLimitsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.integer("age", 5, 4))
        .withMessage("The limits of age, 5 to 4, allow no value");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.decimal("price", BigDecimal.ONE, BigDecimal.ONE, BigDecimal.TEN))
        .withMessageContaining("steps of 10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.json("{\"$ref\": \"other.json\"}"))
        .withMessageContaining("other.json");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.json("{"))
        .withMessageContaining("not a JSON object");
  }
}
