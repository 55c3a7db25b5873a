package io.uiqa.audit.responsive.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.responsive.layout.Rect;
import io.uiqa.audit.responsive.layout.Sketch;
import io.uiqa.audit.responsive.layout.Trait;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutRulesTest {
  private final Sketch page = new Sketch();

  private List<Integer> subjectsOf(LayoutRule rule) {
    return rule.faultsOf(page.onPhone()).stream().map(LayoutFault::subject).distinct().toList();
  }

  private static Rect at(int x, int y, int width, int height) {
    return new Rect(x, y, x + width, y + height);
  }

  private int text(int parent, Rect place, Trait... traits) {
    return page.text(parent, place, 30, Sketch.look(0, 16, 0, traits));
  }

  @Test
  void anImageIsDistortedOnlyPastBothTheRatioAndThePixels() {
    int squeezed = page.image(Sketch.ROOT, at(0, 0, 300, 200), 400, 200);
    page.image(Sketch.ROOT, at(0, 200, 390, 200), 400, 200);
    page.image(Sketch.ROOT, at(0, 400, 12, 10), 100, 100);
    assertThat(subjectsOf(new ImageDistorted())).containsExactly(squeezed);
  }

  @Test
  void onlyShownRunningTextIsTooSmall() {
    int small = page.text(Sketch.ROOT, at(0, 0, 300, 14), 60, Sketch.look(0, 11.5, 0));
    page.text(Sketch.ROOT, at(0, 20, 300, 14), 60, Sketch.look(0, 12, 0));
    page.text(Sketch.ROOT, at(0, 40, 20, 14), 2, Sketch.look(0, 9, 0));
    page.text(Sketch.ROOT, at(0, 60, 300, 14), 60, Sketch.look(0, 9, 0, Trait.TRANSPARENT));
    assertThat(subjectsOf(new SmallText())).containsExactly(small);
  }

  @ParameterizedTest
  @CsvSource({"20, 1", "22, 0", "40, 0", "41, 1", "0, 0"})
  void theLimitsOfAHeadingsLineHeightAreAllowed(int lineHeight, int faults) {
    page.text(Sketch.ROOT, at(0, 0, 300, 24), 30, Sketch.look(0, 20, lineHeight, Trait.HEADING));
    assertThat(subjectsOf(new LineHeight())).hasSize(faults);
  }

  @Test
  void textOnTextCollidesAndTextBesideTextDoesNot() {
    int under = text(Sketch.ROOT, at(0, 0, 200, 18));
    int over = text(Sketch.ROOT, at(100, 0, 200, 18), Trait.ABSOLUTE);
    text(Sketch.ROOT, at(0, 100, 200, 18));
    text(Sketch.ROOT, at(200, 100, 200, 18), Trait.ABSOLUTE);
    assertThat(new Collision().faultsOf(page.onPhone()))
        .extracting(fault -> Set.of(fault.subject(), fault.other()))
        .containsOnly(Set.of(under, over));
  }

  @Test
  void textPastTheLeftEdgeIsCutOffUnlessItIsParkedFarAway() {
    int cut = text(Sketch.ROOT, at(-80, 0, 200, 18));
    text(Sketch.ROOT, at(-9999, 100, 200, 18), Trait.ABSOLUTE);
    assertThat(new ContentCutOff().faultsOf(page.onPhone()))
        .extracting(LayoutFault::victim)
        .containsOnly(cut);
  }
}
