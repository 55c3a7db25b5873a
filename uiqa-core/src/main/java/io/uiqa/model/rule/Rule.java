package io.uiqa.model.rule;

import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Ability;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pure function of evidence. A class in an audit's {@code rule} package that implements this, and
 * has a constructor without parameters, is one of that audit's rules. Its limits come with the
 * evidence.
 *
 * @param <E> the evidence of its audit
 * @param <F> what it finds. The audit adds the place and the steps
 */
public interface Rule<E, F> {
  RuleDescription description();

  Stream<F> judge(E evidence);

  /** Where the browser lacks one of these, the rule is listed as not checked. */
  default Set<Ability> needs() {
    return Set.of();
  }
}
