package io.uiqa.audit.onboarding.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.onboarding.evidence.Spot;
import io.uiqa.audit.onboarding.evidence.VisitEvidence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.rule.Rules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A rule of this audit. Its constructor names each kind of evidence that it reads. What no rule
 * reads is not gathered.
 */
public abstract class OnboardingRule implements Rule<VisitEvidence, OnboardingFault> {
  private final RuleDescription description;
  private final Map<Class<?>, Function<VisitEvidence, Stream<OnboardingFault>>> readers =
      new HashMap<>();

  OnboardingRule(String name, Severity severity, String explanation, String fix) {
    description = new RuleDescription("onboarding/" + name, severity, explanation, fix);
  }

  public static List<OnboardingRule> all() {
    return Rules.beside(OnboardingRule.class, OnboardingRule.class);
  }

  final <E extends VisitEvidence> void on(
      Class<E> kind, Function<E, Stream<OnboardingFault>> reader) {
    readers.put(kind, reader.compose(kind::cast));
  }

  public final boolean reads(Class<?> kind) {
    return readers.containsKey(kind);
  }

  @Override
  public final RuleDescription description() {
    return description;
  }

  @Override
  public final Stream<OnboardingFault> judge(VisitEvidence evidence) {
    return readers.getOrDefault(evidence.getClass(), other -> Stream.empty()).apply(evidence);
  }

  /** A fault of the rule's usual severity. */
  final OnboardingFault fault(String cause, String message, Spot spot) {
    return new OnboardingFault(description, description.severity(), cause, message, spot);
  }
}
