package io.uiqa.model.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class WidthRangeTest {
  @Provide
  Arbitrary<List<WidthRange>> ranges() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 60), Arbitraries.integers().between(0, 10))
        .as((min, length) -> new WidthRange(min, min + length))
        .list()
        .ofMaxSize(8);
  }

  private static List<Integer> widths(List<WidthRange> ranges) {
    return IntStream.rangeClosed(0, 70)
        .filter(width -> ranges.stream().anyMatch(range -> range.contains(width)))
        .boxed()
        .toList();
  }

  @Property(seed = "1", tries = 200)
  void aUnionCoversTheSameWidthsWithAGapBetweenItsRanges(
      @ForAll("ranges") List<WidthRange> ranges) {
    List<WidthRange> union = WidthRange.union(ranges);
    assertThat(widths(union)).isEqualTo(widths(ranges));
    for (int i = 1; i < union.size(); i++) {
      assertThat(union.get(i).min()).isGreaterThan(union.get(i - 1).max() + 1);
    }
  }

  @Example
  void rangesReadAsTheEndOfASentence() {
    assertThat(WidthRange.describe(List.of(new WidthRange(320, 611), new WidthRange(768, 768))))
        .isEqualTo("from 320 to 611 px and at 768 px");
  }

  @Example
  void aRangeCannotRunBackwards() {
    assertThatIllegalArgumentException().isThrownBy(() -> new WidthRange(2, 1));
  }
}
