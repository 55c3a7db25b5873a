package io.uiqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.finding.WidthRange;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RulerTest {
  @Example
  void widthsAreLinearUpTo1920AndCompressedAbove() {
    assertThat(Stream.of(320, 1120, 1920, 2560, 3840).map(Ruler::position))
        .containsExactly(0.0, 40.0, 80.0, 90.0, 100.0);
  }

  @Property(seed = "1", tries = 200)
  void aWiderViewportIsNeverFurtherLeftNorOffTheRuler(
      @ForAll @IntRange(min = 1, max = 8000) int width) {
    assertThat(Ruler.position(width + 1)).isBetween(Ruler.position(width), 100.0).isNotNegative();
  }

  @Property(seed = "1", tries = 200)
  void aRangeOfOnePixelIsStillDrawn(@ForAll @IntRange(min = 1, max = 8000) int width) {
    Ruler ruler = Ruler.of(List.of(new WidthRange(width, width)), null, null);

    assertThat(ruler.bands()).extracting(Ruler.Band::length).containsExactly("0.05%");
  }
}
