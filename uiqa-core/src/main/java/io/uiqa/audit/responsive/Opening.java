package io.uiqa.audit.responsive;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.driver.Tab;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a click on a toggle brought up.
 *
 * @param revealed the keys of the boxes that can be seen now and could not before
 */
record Opening(Toggle toggle, Layout layout, Set<Integer> revealed) {

  static Opening after(Toggle toggle, Layout before, Stage stage) {
    stage.run("unscrollAround", toggle.key());
    Layout after = stage.remeasure();
    Set<Integer> revealed = new HashSet<>(after.shownKeys());
    revealed.removeAll(before.shownKeys());
    // A toggle may swap its own icon.
    after
        .box(toggle.key())
        .ifPresent(own -> after.subtree(own).forEach(box -> revealed.remove(box.key())));
    return new Opening(toggle, after, revealed);
  }

  /** Whether it lies over the page, as a menu or a dialog does, and not in it. */
  boolean isLayer() {
    return roots()
        .anyMatch(
            box -> box.isOutOfFlow() || (box.isIn(Trait.FIXED) && box.clip().scroller() == null));
  }

  boolean isPinned() {
    return roots().anyMatch(box -> box.isIn(Trait.FIXED));
  }

  private Stream<Box> roots() {
    return layout.boxes().stream()
        .filter(
            box ->
                revealed.contains(box.key())
                    && !revealed.contains(Objects.requireNonNullElse(box.parent(), box).key()));
  }

  /** Whether most of what it revealed can still be seen. */
  boolean isOpenIn(Layout later) {
    return 2
            * revealed.stream()
                .filter(key -> later.box(key).filter(Box::isShown).isPresent())
                .count()
        > revealed.size();
  }

  /**
   * Tries what a user would to close it: the toggle, a close button, Escape, a click beside it.
   * Gives whether it closed.
   */
  boolean close(Stage stage) {
    Tab tab = stage.tab();
    Tab.Click click = tab.click(toggle.key());
    if (click == Tab.Click.LEFT_THE_PAGE) {
      stage.spoil();
      return true;
    }
    if (click == Tab.Click.DONE && !isOpenIn(stage.remeasure())) {
      return true;
    }
    if (!isLayer() && toggle.certainty() > 0 && !toggle.menuLike()) {
      return false;
    }
    for (int closer : stage.call("findClosers", int[].class)) {
      if (tab.click(closer) == Tab.Click.LEFT_THE_PAGE) {
        stage.spoil();
        return true;
      }
      if (!isOpenIn(stage.remeasure())) {
        return true;
      }
    }
    tab.pressEscape();
    if (isOpenIn(stage.remeasure())) {
      tab.clickBeside();
    }
    return !isOpenIn(stage.remeasure());
  }
}
