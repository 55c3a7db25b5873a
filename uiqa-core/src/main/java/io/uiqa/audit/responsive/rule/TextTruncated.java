package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;

/** An ellipsis shortens a text that people need whole. */
public final class TextTruncated implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/text-truncated",
          Severity.MINOR,
          "A heading, label or control is shortened by an ellipsis, and its full text is offered"
              + " nowhere.",
          "Let the text wrap, or offer it whole in a title or tooltip.");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    return layout.boxes().stream()
        .filter(
            box ->
                box.is(Trait.ELLIPSIS)
                    && box.isShown()
                    && !box.is(Trait.OFFERS_MORE)
                    && !box.is(Trait.FIELD))
        .filter(
            box -> box.detail().spareX() > 1 || box.detail().spareY() > box.look().fontSize() * 0.7)
        .filter(
            box ->
                names(box)
                    || (box.children().size() == 1
                        && box.textLength() == 0
                        && names(box.children().get(0))))
        .map(
            box ->
                LayoutFault.of(
                        RULE,
                        box,
                        "{subject} is shortened by an ellipsis, with its full text offered"
                            + " nowhere,")
                    .sized(box.detail().spareX()))
        .toList();
  }

  /** A teaser inside a linked card is not the link's label. */
  private static boolean names(Box box) {
    return box.isIn(Trait.HEADING)
        || box.isIn(Trait.LABEL)
        || box.closest(above -> above.is(Trait.CONTROL))
            .filter(control -> control.rect().height() < box.rect().height() + 32)
            .isPresent();
  }
}
