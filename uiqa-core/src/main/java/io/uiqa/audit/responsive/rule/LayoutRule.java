package io.uiqa.audit.responsive.rule;

import io.uiqa.audit.responsive.layout.Layout;
import io.uiqa.audit.responsive.layout.LayoutEvidence;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rule that judges one layout by itself. It is applied at each width, on each display and in each
 * opened state.
 */
public interface LayoutRule extends ResponsiveRule {
  List<LayoutFault> faultsOf(Layout layout);

  @Override
  default Stream<LayoutFault> judge(LayoutEvidence evidence) {
    return evidence instanceof Layout layout ? faultsOf(layout).stream() : Stream.empty();
  }
}
