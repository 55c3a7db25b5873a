package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;

/**
 * A rule that judges one layout by itself. It may name a subject several times; the most telling
 * flaw counts.
 */
public interface LayoutRule {
  RuleDescription rule();

  List<Flaw> judge(Layout layout);
}
