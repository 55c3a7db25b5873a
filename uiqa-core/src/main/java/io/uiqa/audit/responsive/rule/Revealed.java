package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.PaintOrder;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a toggle has brought up.
 *
 * @param keys those of the boxes that can be seen now and could not before
 * @param layer whether it lies over the page, as a menu or a dialog does, and not in it
 */
public record Revealed(Set<Integer> keys, boolean layer, boolean pinned) {
  private static final Set<RuleDescription> BETWEEN_TWO =
      Set.of(Collision.RULE, FixedCoversContent.RULE, Protrusion.RULE);

  public static Revealed between(Layout before, Layout after, int toggle) {
    Set<Integer> keys = new TreeSet<>(after.shownKeys());
    keys.removeAll(before.shownKeys());
    // A toggle may swap its own icon.
    after.box(toggle).ifPresent(own -> after.subtree(own).forEach(box -> keys.remove(box.key())));
    List<Box> roots =
        after.boxes().stream()
            .filter(
                box ->
                    keys.contains(box.key())
                        && !keys.contains(Objects.requireNonNullElse(box.parent(), box).key()))
            .toList();
    return new Revealed(
        Collections.unmodifiableSet(keys),
        roots.stream()
            .anyMatch(
                box ->
                    box.isOutOfFlow() || (box.isIn(Trait.FIXED) && box.clip().scroller() == null)),
        roots.stream().anyMatch(box -> box.isIn(Trait.FIXED)));
  }

  /** Whether most of it can still be seen. */
  public boolean isOpenIn(Layout later) {
    return 2 * keys.stream().filter(key -> later.box(key).filter(Box::isShown).isPresent()).count()
        > keys.size();
  }

  /** Whether a fault is its own. What it covers, pushes aside or hangs out of is none. */
  public boolean suffers(LayoutFault fault, Layout layout) {
    return holds(fault.victim(), layout)
        && (!layer
            || !BETWEEN_TWO.contains(fault.rule())
            || liesUnderThePage(fault, layout)
            || (holds(fault.subject(), layout)
                && (fault.other() == 0 || holds(fault.other(), layout))));
  }

  private boolean holds(int key, Layout layout) {
    return layout
        .box(key)
        .flatMap(box -> box.closest(part -> keys.contains(part.key())))
        .isPresent();
  }

  private boolean liesUnderThePage(LayoutFault fault, Layout layout) {
    Optional<PaintOrder> victim = layout.box(fault.victim()).map(PaintOrder::ofBackground);
    return fault.rule().equals(Collision.RULE)
        && layout
            .box(holds(fault.subject(), layout) ? fault.other() : fault.subject())
            .filter(
                cover ->
                    cover.is(Trait.OPAQUE)
                        && victim.filter(PaintOrder.ofBackground(cover)::isAbove).isPresent())
            .isPresent();
  }
}
