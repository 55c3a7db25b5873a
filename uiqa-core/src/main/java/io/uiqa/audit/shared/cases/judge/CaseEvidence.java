package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.List;

/** What the cases for one operation or form brought to light. */
public interface CaseEvidence {
  CaseSubject subject();

  /** The valid request. */
  SentCase valid();

  List<SentCase> trials();

  /** The cause of a flaw in one field. */
  default String fieldOf(SentCase trial) {
    return subject().resource() + " " + trial.field();
  }

  /** Such as "POST /lots accepts 0 for quantity." */
  default String say(String verb, SentCase trial) {
    return "%s %s %s.".formatted(subject().name(), verb, trial.describe());
  }
}
