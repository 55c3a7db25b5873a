package io.uiqa.audit;

import io.uiqa.model.finding.GroupedFinding;
import java.util.function.Supplier;

/** An audit that can try one finding again with less work than a run on that finding's pages. */
public interface Replayable extends Audit {
  /** The context's pages are those of the finding. */
  Supplier<Observations> replay(AuditContext context, GroupedFinding finding);

  /** Whether the explorer has to try the controls of the finding's pages before {@link #replay}. */
  default boolean needsControls(GroupedFinding finding) {
    return true;
  }
}
