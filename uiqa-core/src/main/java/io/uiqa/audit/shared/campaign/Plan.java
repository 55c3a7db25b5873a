package io.uiqa.audit.shared.campaign;

import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Case;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.model.finding.NotChecked;
import java.util.List;

/** What one audit does to each operation. */
public interface Plan<E extends Evidence> {
  /** The cases that stand on their own, those that a cap should spare first. */
  List<Case> cases(Bench bench);

  /** Does what takes several requests, once the cases have run. */
  E probe(Bench bench, List<Trial> trials);

  /** For an operation that accepted no valid request, so that no case ran. */
  E unreached(Bench bench, Trial valid);

  /** What it had to leave out, once all operations are done. */
  List<NotChecked> notChecked();
}
