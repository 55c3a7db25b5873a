package io.uiqa.audit.onboarding;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.onboarding.rule.OnboardingRule;
import io.uiqa.audit.onboarding.visit.VisitNotes;
import io.uiqa.audit.onboarding.visit.Visits;
import io.uiqa.config.Setting;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Ability;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds what goes wrong on a first visit: in guides, empty states and requests for permissions. */
public final class OnboardingAudit implements Replayable {
  private final List<OnboardingRule> rules = OnboardingRule.all();

  @Override
  public String id() {
    return "onboarding";
  }

  @Override
  public List<RuleDescription> rules() {
    return rules.stream().map(Rule::description).toList();
  }

  @Override
  public Map<String, Set<Ability>> needs() {
    return rules.stream().collect(Collectors.toMap(rule -> rule.description().id(), Rule::needs));
  }

  @Override
  public List<Setting<?>> settings() {
    return OnboardingSettings.ALL;
  }

  /** A form that the explorer sends could use up the first visit. */
  @Override
  public Turn turn() {
    return Turn.BEFORE_WRITES;
  }

  @Override
  public Supplier<Observations> plan(AuditContext context) {
    return new VisitPlan(visits(context, context.gate()::isOn))::gather;
  }

  /**
   * Makes just those visits whose evidence the finding's rule reads. They have to get to its guide,
   * list or control again.
   */
  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    Visits visits = visits(context, finding.rule()::equals);
    VisitPlan plan = new VisitPlan(visits);
    return () -> {
      for (Occurrence place : finding.occurrences()) {
        Optional<Step> first = firstTargetOf(place.steps());
        if (!visits
            .notes()
            .hasJudged(
                steps ->
                    first.isEmpty()
                        || steps.stream().anyMatch(step -> isSame(step, first.get())))) {
          visits
              .notes()
              .cutShort(
                  place.page(),
                  first.map(step -> "The state after " + step).orElse("What it was found in")
                      + " was not reached");
        }
      }
      return plan.gather();
    };
  }

  @Override
  public boolean needsControls(GroupedFinding finding) {
    return false;
  }

  /** The first release saved steps in other words, and without the address. */
  private static Optional<Step> firstTargetOf(List<Step> steps) {
    boolean whole =
        !steps.isEmpty()
            && (steps.get(0).verb() == Verb.OPEN || steps.get(0).verb().isOfTheNetwork());
    return steps.stream()
        .filter(step -> whole && (step.verb() == Verb.ANSWER_EMPTIED || !step.selector().isEmpty()))
        .findFirst();
  }

  private static boolean isSame(Step one, Step other) {
    return one.verb() == other.verb()
        && (one.selector().isEmpty() ? one.label().equals(other.label()) : one.isLike(other));
  }

  private Visits visits(AuditContext context, Predicate<String> ruleIds) {
    return new Visits(
        context,
        rules.stream().filter(rule -> ruleIds.test(rule.description().id())).toList(),
        new VisitNotes());
  }
}
