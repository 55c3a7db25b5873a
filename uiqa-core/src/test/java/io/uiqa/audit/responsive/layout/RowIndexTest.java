package io.uiqa.audit.responsive.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RowIndexTest {
  @Provide
  Arbitrary<Rect> rects() {
    return Combinators.combine(
            Arbitraries.integers().between(-100, 400),
            Arbitraries.integers().between(-300, 1000),
            Arbitraries.integers().between(1, 400),
            Arbitraries.of(0.5, 20.0, 64.0, 128.0, 700.0, 4096.0, 5000.0))
        .as((x, y, width, height) -> new Rect(x, y, x + width, y + height));
  }

  @Provide
  Arbitrary<List<Rect>> pages() {
    return rects().list().ofMaxSize(40);
  }

  @Property(seed = "1", tries = 300)
  void itFindsWhatComparingWithEverythingFindsAndEachOnce(
      @ForAll("pages") List<Rect> rects, @ForAll("rects") Rect area) {
    List<Integer> items = IntStream.range(0, rects.size()).boxed().toList();
    assertThat(new RowIndex<>(items, rects::get).within(area))
        .containsExactlyInAnyOrderElementsOf(
            items.stream().filter(item -> rects.get(item).intersect(area).area() > 0).toList());
  }

  @Test
  void whatOnlyTouchesAnAreaIsNotInIt() {
    RowIndex<Rect> index = new RowIndex<>(List.of(new Rect(0, 0, 64, 64)), rect -> rect);
    assertThat(index.within(new Rect(0, 64, 64, 128))).isEmpty();
    assertThat(index.within(new Rect(64, 0, 128, 64))).isEmpty();
  }
}
