package io.uiqa.audit.shared.campaign;

import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A rule of the negative or the boundary audit: a pure function of one operation's evidence. */
public interface InputRule<E extends Evidence> {
  RuleDescription rule();

  /** Of the flaws with one cause in one field, the first is kept. */
  Stream<Flaw> judge(E evidence);

  /** A rule that judges as another does, but not the trials that a third rule explains. */
  static <E extends Evidence> InputRule<E> except(
      InputRule<Evidence> rule, BiPredicate<E, Trial> explained) {
    return new InputRule<>() {
      @Override
      public RuleDescription rule() {
        return rule.rule();
      }

      @Override
      public Stream<Flaw> judge(E evidence) {
        return rule.judge(evidence).filter(flaw -> !explained.test(evidence, flaw.trial()));
      }
    };
  }

  /** Has the last word once all operations are done, for a rule that compares them. */
  default List<Sighting> settle(List<Sighting> all) {
    return all;
  }
}
