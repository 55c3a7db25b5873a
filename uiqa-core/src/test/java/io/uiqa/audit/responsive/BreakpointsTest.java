package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakpointsTest {
  private static NavigableSet<Integer> flipsOf(String query) {
    return new Breakpoints(Map.of(query, 1)).flips();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (min-width: 768px)                        | [768]
          (max-width: 767px)                        | [768]
          (max-width: 767.98px)                     | [768]
          SCREEN AND (MIN-WIDTH: 48EM)              | [768]
          (max-width: 40rem)                        | [641]
          (width: 500px)                            | [500, 501]
          (400px < width <= 700px)                  | [401, 701]
          (700px > width >= 400px)                  | [400, 700]
          (max-width: 300px), (min-width: 10in)     | [301, 960]
          (min-width: calc(600px))                  | [600]
          (min-height: 600px)                       | []
          (400px < height) and (orientation: portrait) | []
          print                                     | []
          """)
  void aBreakpointIsTheFirstWidthOfItsNewState(String query, String flips) {
    assertThat(flipsOf(query)).hasToString(flips);
  }

  @Test
  void aQueryThatStylesNothingOnThePageHasNoBreakpoint() {
    assertThat(new Breakpoints(Map.of("(min-width: 600px)", 0)).flips()).isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void everySpellingFlipsWhereItsComparisonDoes(
      @ForAll @IntRange(min = 8, max = 8000) int quarters,
      @ForAll @IntRange(max = 9) int spelling,
      @ForAll boolean inEm) {
    double pixels = quarters / 4.0;
    IntPredicate reaches = width -> width >= pixels;
    IntPredicate passes = width -> width > pixels;
    List<String> spellings =
        List.of(
            "(min-width: %s)",
            "(width >= %s)",
            "(width < %s)",
            "(%s <= width)",
            "(%s > width)",
            "(max-width: %s)",
            "(width <= %s)",
            "(width > %s)",
            "(%s >= width)",
            "(%s < width)");
    int flip = IntStream.range(0, 3000).filter(spelling < 5 ? reaches : passes).min().orElseThrow();
    String length = inEm ? pixels / 16 + "em" : pixels + "px";
    assertThat(flipsOf(spellings.get(spelling).formatted(length))).containsExactly(flip);
  }

  @Property(seed = "1", tries = 300)
  void scrambledQueriesGiveNoNegativeWidths(@ForAll("scrambled") String query) {
    assertThat(flipsOf(query)).allMatch(flip -> flip >= 0);
  }

  @Provide
  Arbitrary<String> scrambled() {
    return Arbitraries.of(
            "(",
            ")",
            "min-",
            "width",
            ":",
            "<",
            "=",
            ">",
            "9",
            ".",
            "e999",
            "px",
            "em",
            " ",
            "calc(",
            "(max-width:")
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts));
  }

  @Test
  void theMainLayoutsStartAtTheHeaviestBreakpointsThatLieFarEnoughApart() {
    Breakpoints breakpoints =
        new Breakpoints(
            Map.of(
                "(min-width: 600px)",
                50,
                "(min-width: 640px)",
                40,
                "(min-width: 992px)",
                30,
                "(min-width: 800px)",
                1));
    assertThat(breakpoints.mainStarts(320, 1280)).containsExactly(320, 600, 992, 1280);
  }
}
