package io.uiqa.audit.chaos.rule;

import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Memory;
import io.uiqa.model.safety.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All rules of the audit. */
public final class Rules {
  /** One fault often shows in several of these ways at once. Only the first is reported. */
  private final List<ChaosRule> symptoms;

  private final List<ChaosRule> others;
  private final Predicate<String> isOn;

  /**
   * @param isOn tells by its id whether a rule is to be applied
   */
  public Rules(Limits limits, Predicate<String> isOn) {
    this.isOn = isOn;
    this.symptoms =
        List.of(
            new Crash(),
            new Frozen(),
            new NoRecovery(),
            new BlankPage(),
            new BrokenUrl(),
            new ServerError(),
            new UncaughtException(limits),
            new ConsoleError(limits));
    this.others =
        List.of(
            new DuplicateSubmit(),
            new ScriptInjection(),
            new DisabledControlActs(),
            new OrphanOverlay(),
            new StaleResponse(),
            new StaleSession(),
            new LayoutBroken(limits),
            new MemoryLeak());
  }

  private Stream<ChaosRule> all() {
    return Stream.concat(symptoms.stream(), others.stream());
  }

  public List<RuleDescription> rules() {
    return all().map(ChaosRule::rule).toList();
  }

  public ChaosRule of(Failure failure) {
    return all().filter(rule -> rule.rule().equals(failure.rule())).findFirst().orElseThrow();
  }

  public List<Failure> judge(Scene scene) {
    List<Failure> failures = new ArrayList<>();
    judge(symptoms, scene)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .ifPresent(failures::addAll);
    judge(others, scene).forEach(failures::addAll);
    return failures;
  }

  private Stream<List<Failure>> judge(List<ChaosRule> rules, Scene scene) {
    return rules.stream()
        .filter(rule -> isOn.test(rule.rule().id()))
        .map(rule -> rule.judge(scene));
  }

  /** Whether a request records something for the user, unlike a query or a report. */
  public static boolean records(Request request) {
    return Writes.records(request);
  }

  /** Whether each measurement is a leak's worth above the one before. */
  public static boolean leaks(List<Memory> memory) {
    return MemoryLeak.leak(memory).isPresent();
  }

  /** Whether nothing more can be learned from the page after this failure. */
  public static boolean endsTheVisit(Failure failure) {
    return List.of(Crash.RULE, Frozen.RULE, BlankPage.RULE, NoRecovery.RULE, OrphanOverlay.RULE)
        .contains(failure.rule());
  }

  /** A page that runs out of memory hangs first, so it is a race which of the two is seen. */
  public static boolean isSame(Failure one, Failure other) {
    List<RuleDescription> fatal = List.of(Crash.RULE, Frozen.RULE);
    return one.key().equals(other.key())
        || (fatal.containsAll(List.of(one.rule(), other.rule()))
            && one.cause().equals(other.cause()));
  }

  /** Whether the failure measures time, so that one sighting alone may be the machine's fault. */
  public static boolean measuresTime(Failure failure) {
    return failure.rule().equals(Frozen.RULE);
  }

  /** Whether the failure may leave the app broken for the replays too. */
  public static boolean mayLast(Failure failure) {
    return failure.rule().equals(NoRecovery.RULE);
  }
}
