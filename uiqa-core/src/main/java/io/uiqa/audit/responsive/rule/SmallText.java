package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Ink;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;

/** Running text is too small to read. */
public final class SmallText implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/small-text",
          Severity.MINOR,
          "Body text is smaller than 12 px.",
          "Raise the font size, or give a fluid size a floor with clamp().");

  /** Shorter texts are labels, units and badges. */
  private static final int BODY_TEXT_LENGTH = 20;

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    double leastSize = layout.limits().minFontSize();
    return layout.inks().stream()
        .filter(
            ink ->
                ink.kind() == Ink.Kind.TEXT
                    && ink.box().look().fontSize() < leastSize - 0.005
                    && ink.isShown())
        .map(Ink::box)
        .filter(
            box ->
                box.textLength() >= BODY_TEXT_LENGTH
                    && !box.isIn(Trait.NOT_BODY_TEXT)
                    && !box.isIn(Trait.UNSPOKEN)
                    && !box.isIn(Trait.HEADING))
        .map(
            box ->
                LayoutFault.of(
                        RULE,
                        box,
                        "{subject} has text of %.1f px, where %.0f px is the least,",
                        box.look().fontSize(),
                        leastSize)
                    .sized(leastSize - box.look().fontSize()))
        .toList();
  }
}
