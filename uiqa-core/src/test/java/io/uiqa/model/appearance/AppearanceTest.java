package io.uiqa.model.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class AppearanceTest {
  private static final Area AREA = new Area(0, 0, 10, 10);

  /** A key of each element is its place in the list. */
  private static Appearance showing(List<String> texts) {
    return new Appearance(
        new Appearance.Seen(
            AREA,
            List.of(),
            IntStream.range(0, texts.size())
                .mapToObj(i -> new Mark(i + 1, Mark.Kind.TEXT, texts.get(i), Set.of(), AREA, null))
                .toList(),
            0,
            ""));
  }

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of("a", "b", "c", "d").list().ofMaxSize(12);
  }

  @Property(tries = 200, seed = "1")
  void whatIsNewIsWhatThereIsMoreOfWhereverItStands(
      @ForAll("texts") List<String> earlier, @ForAll("texts") List<String> later) {
    List<String> expected = new ArrayList<>(later);
    earlier.forEach(expected::remove);

    assertThat(showing(later).without(showing(earlier)))
        .extracting(Mark::look)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aTickingClockIsNoChange() {
    Restlessness restless =
        Restlessness.between(
            showing(List.of("10:00", "Plants")), showing(List.of("10:01", "Plants")));

    assertThat(
            restless.onlyIn(
                showing(List.of("10:05", "Plants", "Aloe")), showing(List.of("10:04", "Plants"))))
        .extracting(Mark::look)
        .containsExactly("Aloe");
  }
}
