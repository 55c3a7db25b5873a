package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.onboarding.rule.OnboardingRule;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Submits first visits as experiments, and gives each its place among the notes.
 *
 * @param rules those that are to judge them
 */
public record Visits(AuditContext context, List<OnboardingRule> rules, VisitNotes notes) {
  /** Whether any rule reads one of these kinds of evidence. */
  public boolean wants(Class<?>... kinds) {
    return Stream.of(kinds).anyMatch(kind -> rules.stream().anyMatch(rule -> rule.reads(kind)));
  }

  /**
   * An experiment in which a newcomer has a session of their own.
   *
   * @param subject what is not checked if the page keeps it from being done
   * @param when ranks the experiment, and says what it has to wait for
   */
  public <R> Planned<R> submit(
      Newcomer newcomer,
      String subject,
      Experiment.Phase phase,
      UnaryOperator<Experiment<R>> when,
      Function<FirstVisit, R> work) {
    return submit(
        subject + " on " + newcomer.page().path(),
        phase,
        when,
        (visits, session) -> work.apply(new FirstVisit(visits, session, newcomer)));
  }

  private <R> Planned<R> submit(
      String subject,
      Experiment.Phase phase,
      UnaryOperator<Experiment<R>> when,
      BiFunction<Visits, Session, R> work) {
    return notes.branch(
        subject,
        own ->
            context
                .experiments()
                .submit(
                    when.apply(
                        Experiment.of(
                            StringUtils.uncapitalize(subject),
                            phase,
                            session -> work.apply(new Visits(context, rules, own), session)))));
  }

  /**
   * Plans further visits once some have ended. That needs no tab, and so goes before all else that
   * may write.
   */
  public void afterwards(
      List<? extends Planned<?>> earlier, String subject, Consumer<Visits> plan) {
    this.<Boolean>submit(
        subject,
        Experiment.Phase.WRITE,
        experiment -> experiment.ranked(-1).following(earlier),
        (visits, unused) -> {
          plan.accept(visits);
          return true;
        });
  }
}
