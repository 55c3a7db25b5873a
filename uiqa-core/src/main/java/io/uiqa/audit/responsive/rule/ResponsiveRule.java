package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.LayoutEvidence;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.rule.Rules;
import java.util.List;

/**
 * A rule of this audit. It is given all evidence, and passes over the kinds that it does not know.
 * It may name a subject several times; the most telling fault counts.
 */
public interface ResponsiveRule extends Rule<LayoutEvidence, LayoutFault> {
  static List<ResponsiveRule> all() {
    return Rules.beside(ResponsiveRule.class, ResponsiveRule.class);
  }
}
