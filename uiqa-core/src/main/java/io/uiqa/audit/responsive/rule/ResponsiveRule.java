package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.model.page.Ability;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.rule.Rules;
import java.util.List;
import java.util.Set;

/**
 * A rule of this audit. It is given all evidence, and passes over the kinds that it does not know.
 * It may name a subject several times; the most telling fault counts.
 */
public interface ResponsiveRule extends Rule<LayoutEvidence, LayoutFault> {
  /** Every layout is measured without scrollbars, and with the lengths that its styles specify. */
  @Override
  default Set<Ability> needs() {
    return Set.of(Ability.NARROW_SCREENS, Ability.OVERLAY_SCROLLBARS, Ability.STYLE_VALUES);
  }

  static List<ResponsiveRule> all() {
    return Rules.beside(ResponsiveRule.class, ResponsiveRule.class);
  }
}
