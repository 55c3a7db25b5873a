package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A rule of the negative or the boundary audit: a pure function of one operation's evidence. */
public interface CaseRule<E extends CaseEvidence> {
  RuleDescription rule();

  /** Of the flaws with one cause in one field, the first is kept. */
  Stream<CaseFlaw> judge(E evidence);

  /** A rule that judges as another does, but not the trials that a third rule explains. */
  static <E extends CaseEvidence> CaseRule<E> except(
      CaseRule<CaseEvidence> rule, BiPredicate<E, SentCase> explained) {
    return new CaseRule<>() {
      @Override
      public RuleDescription rule() {
        return rule.rule();
      }

      @Override
      public Stream<CaseFlaw> judge(E evidence) {
        return rule.judge(evidence).filter(flaw -> !explained.test(evidence, flaw.trial()));
      }
    };
  }

  /** Has the last word once all operations are done, for a rule that compares them. */
  default List<Sighting> settle(List<Sighting> all) {
    return all;
  }
}
