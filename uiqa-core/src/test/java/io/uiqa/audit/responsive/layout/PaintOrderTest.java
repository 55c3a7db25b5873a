package io.uiqa.audit.responsive.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PaintOrderTest {
  private static final Rect PLACE = new Rect(0, 0, 100, 100);

  private static int layer(Sketch page, int parent, int z) {
    return page.box(parent, PLACE, Sketch.look(z, 16, 0, Trait.RELATIVE, Trait.STACKING));
  }

  private static List<Integer> bottomToTop(Sketch page) {
    return page.onPhone().boxes().stream()
        .skip(1)
        .sorted(Comparator.comparing(PaintOrder::ofBackground))
        .map(Box::key)
        .toList();
  }

  @Test
  void theKindOfABoxCountsBeforeItsPlaceInTheDocument() {
    Sketch page = new Sketch();
    int dialog = page.box(Sketch.ROOT, PLACE, Trait.TOP_LAYER, Trait.FIXED, Trait.STACKING);
    int highest = layer(page, Sketch.ROOT, Integer.MAX_VALUE);
    int positioned = page.box(Sketch.ROOT, PLACE, Trait.RELATIVE);
    int inline = page.box(Sketch.ROOT, PLACE, Trait.IN_LINE);
    int floated = page.box(Sketch.ROOT, PLACE, Trait.FLOAT);
    int block = page.box(Sketch.ROOT, PLACE);
    int sunk = layer(page, Sketch.ROOT, -1);
    assertThat(bottomToTop(page))
        .containsExactly(sunk, block, floated, inline, positioned, highest, dialog);
  }

  @Test
  void aChildEscapesAPositionedParentButNoStackingContext() {
    Sketch page = new Sketch();
    int context = layer(page, Sketch.ROOT, 1);
    int held = layer(page, context, 999);
    int positioned = page.box(Sketch.ROOT, PLACE, Trait.RELATIVE);
    int escaped = layer(page, positioned, 3);
    int between = layer(page, Sketch.ROOT, 2);
    assertThat(bottomToTop(page)).containsExactly(positioned, context, held, between, escaped);
  }

  @Test
  void textLiesAboveTheBackgroundOfALaterBlock() {
    Sketch page = new Sketch();
    page.text(Sketch.ROOT, PLACE, 10, Sketch.look(0, 16, 0));
    page.box(Sketch.ROOT, PLACE);
    Layout layout = page.onPhone();
    assertThat(PaintOrder.of(layout.inks().get(0)))
        .isGreaterThan(PaintOrder.ofBackground(layout.boxes().get(2)));
  }

  @Property(seed = "1", tries = 200)
  void siblingsAreOrderedByZIndexAndThenByTheDocument(
      @ForAll @Size(max = 12) List<@IntRange(min = -4, max = 4) Integer> levels) {
    Sketch page = new Sketch();
    Map<Integer, Integer> byKey = new TreeMap<>();
    levels.forEach(z -> byKey.put(layer(page, Sketch.ROOT, z), z));
    assertThat(bottomToTop(page))
        .isEqualTo(
            byKey.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList());
  }
}
