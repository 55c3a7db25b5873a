package io.uiqa.audit.chaos.rule;

import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.rule.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules of this package, applied together. */
public record ChaosRules(List<ChaosRule> all) {
  /** Those that are on, which is asked by their ids. */
  public static ChaosRules where(Predicate<String> isOn) {
    return new ChaosRules(
        Rules.beside(ChaosRule.class, ChaosRule.class).stream()
            .filter(rule -> isOn.test(rule.description().id()))
            .sorted(
                Comparator.comparing((ChaosRule rule) -> rule.precedence() == 0)
                    .thenComparing(ChaosRule::precedence))
            .toList());
  }

  public ChaosRule of(ChaosFailure failure) {
    return all.stream()
        .filter(rule -> rule.description().equals(failure.rule()))
        .findFirst()
        .orElseThrow();
  }

  public List<ChaosFailure> judge(StepEvidence seen) {
    List<ChaosFailure> failures = new ArrayList<>();
    for (ChaosRule rule : all) {
      if (rule.precedence() == 0 || failures.isEmpty()) {
        rule.judge(seen).forEach(failures::add);
      }
    }
    return failures;
  }

  /** A page that runs out of memory hangs first, so it is a race which of the two is seen. */
  public boolean isSame(ChaosFailure one, ChaosFailure other) {
    return one.key().equals(other.key())
        || (one.cause().equals(other.cause())
            && Stream.of(one, other)
                .allMatch(failure -> of(failure).harm() == ChaosRule.Harm.ENDS_THE_TAB));
  }
}
