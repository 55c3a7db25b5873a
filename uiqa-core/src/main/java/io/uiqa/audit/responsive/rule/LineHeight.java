package io.uiqa.audit.responsive.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.layout.Box;
import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.Trait;
import io.uiqa.model.finding.RuleDescription;
import java.util.ArrayList;
import java.util.List;

/** A heading's lines are cramped or drift apart. */
public final class LineHeight implements LayoutRule {
  public static final RuleDescription RULE =
      new RuleDescription(
          "responsive/line-height",
          Severity.INFO,
          "A heading's line height is outside 1.1 to 2.0 times its font size.",
          "Set a line-height without a unit, such as 1.2, so that it follows the font size.");

  @Override
  public RuleDescription description() {
    return RULE;
  }

  @Override
  public List<LayoutFault> faultsOf(Layout layout) {
    double least = layout.limits().minLineHeight();
    double most = layout.limits().maxLineHeight();
    List<LayoutFault> faults = new ArrayList<>();
    for (Box box : layout.boxes()) {
      if (box.is(Trait.HEADING)
          && box.isShown()
          && box.look().lineHeight() > 0
          && box.look().fontSize() > 0) {
        double ratio = box.look().lineHeight() / box.look().fontSize();
        if (ratio < least - 0.005 || ratio > most + 0.005) {
          faults.add(
              LayoutFault.of(
                  RULE,
                  box,
                  "{subject} has a line height of %.2f, outside %.1f to %.1f,",
                  ratio,
                  least,
                  most));
        }
      }
    }
    return faults;
  }
}
