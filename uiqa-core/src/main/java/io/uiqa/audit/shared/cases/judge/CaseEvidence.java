package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the cases for one operation or form brought to light. */
public interface CaseEvidence {
  CaseSubject subject();

  /** The valid request. */
  SentCase valid();

  List<SentCase> trials();

  default Stream<SentCase> where(Predicate<SentCase> such) {
    return trials().stream().filter(such);
  }

  /** Whether a document or the pom describes the subject. */
  default boolean isDeclared() {
    return subject().origin() == CaseSubject.Origin.DECLARED;
  }

  default String name() {
    return subject().name();
  }

  /** The cause of a flaw in one field. */
  default String fieldOf(SentCase trial) {
    return subject().resource() + " " + trial.field();
  }

  /** Such as "POST /lots accepts 0 for quantity", then the rest and a full stop. */
  default String say(String verb, SentCase trial, String... rest) {
    return "%s %s %s%s.".formatted(name(), verb, trial.describe(), String.join("", rest));
  }
}
