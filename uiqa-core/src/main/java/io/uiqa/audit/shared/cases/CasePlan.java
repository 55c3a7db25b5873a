package io.uiqa.audit.shared.cases;

import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.finding.NotChecked;
import java.util.List;

/** What one audit does to each operation. */
public interface CasePlan<E extends CaseEvidence> {
  /** The cases that stand on their own, those that a cap should spare first. */
  List<RequestCase> cases(CaseSender bench);

  /** Does what takes several requests, once the cases have run. */
  E probe(CaseSender bench, List<SentCase> trials);

  /** For an operation that accepted no valid request, so that no case ran. */
  E unreached(CaseSender bench, SentCase valid);

  /** What it had to leave out, once all operations are done. */
  List<NotChecked> notChecked();
}
