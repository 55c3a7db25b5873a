package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.finding.Rule;
import java.util.List;

/**
 * A rule that judges one layout by itself. It may name a subject several times; the most telling
 * flaw counts.
 */
public interface LayoutRule {
  Rule rule();

  List<Flaw> judge(Layout layout);
}
