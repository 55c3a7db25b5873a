package io.uiqa.audit.chaos;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.Screens;
import io.uiqa.audit.chaos.rule.ChaosRule;
import io.uiqa.audit.chaos.rule.ChaosRules;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Ability;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Plays an angry user, and reports each failure with the fewest steps that show it again. */
public final class ChaosAudit implements Replayable {
  /** Slow enough to follow by eye. */
  private static final double WATCHED_RATE = 0.7;

  private static final List<ChaosRule> RULES = ChaosRules.where(any -> true).all();

  @Override
  public String id() {
    return "chaos";
  }

  @Override
  public List<RuleDescription> rules() {
    return RULES.stream().map(ChaosRule::description).toList();
  }

  @Override
  public Map<String, Set<Ability>> needs() {
    return RULES.stream()
        .collect(Collectors.toMap(rule -> rule.description().id(), ChaosRule::needs));
  }

  @Override
  public List<Setting<?>> settings() {
    return ChaosSettings.ALL;
  }

  @Override
  public Demand demand(Settings settings, Path baseDirectory) {
    int controls =
        settings.get(ChaosSettings.SCENARIOS) ? settings.get(ChaosSettings.MAX_CONTROLS) : 0;
    return new Demand(controls, false, false, true, page -> false, List.of());
  }

  @Override
  public Supplier<Observations> plan(AuditContext context) {
    long seed = context.settings().get(Parameters.SEED);
    context.log().info("chaos: seed %d. The same seed takes the same steps".formatted(seed));
    ChaosPlan plan = new ChaosPlan(new ChaosContext(context, Optional.empty()));
    plan.submit();
    return plan::conclude;
  }

  @Override
  public boolean needsControls(GroupedFinding finding) {
    return false;
  }

  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    boolean watched = !context.settings().get(Parameters.HEADLESS);
    ChaosContext chaos =
        new ChaosContext(context, Optional.of(WATCHED_RATE).filter(any -> watched));
    List<ShrunkFailure> found = new CopyOnWriteArrayList<>();
    List<Planned<?>> replays = new ArrayList<>();
    for (Occurrence place : finding.occurrences()) {
      Consumer<Session> work =
          session -> replay(chaos, session, finding, place).ifPresent(found::add);
      replays.add(chaos.submit("Replaying " + place.page(), Experiment.Phase.WRITE, 0, true, work));
    }
    return () -> {
      replays.forEach(replay -> chaos.listIfUnfinished("The replay", replay));
      List<Sighting> sightings = found.stream().map(one -> one.sightingOf(finding.id())).toList();
      return chaos.observations(finding.pages(), sightings, found);
    };
  }

  private static Optional<ShrunkFailure> replay(
      ChaosContext chaos, Session session, GroupedFinding finding, Occurrence place) {
    Optional<Page> page =
        chaos.audit().map().pages().stream()
            .filter(one -> one.path().equals(place.page()))
            .findFirst();
    List<Step> saved = place.steps();
    if (page.isEmpty() || saved.stream().anyMatch(step -> step.verb() == Verb.UNKNOWN)) {
      chaos.cutShort(place.page(), "This uiqa does not know its page, or one of its steps");
      return Optional.empty();
    }
    int opening = openingOf(saved, page.get());
    List<Step> steps = saved.stream().skip(opening).map(step -> step.entering(List.of())).toList();
    State start = State.of(page.get(), Screens.named(String.join("", place.screens())));
    String told = steps.isEmpty() ? "as it loads" : StringUtils.join(steps, ", then ");
    chaos.audit().log().info("chaos: %s, %s".formatted(ChaosContext.nameOf(start), told));
    // The app may still hold the records of the first run, and refuse the same values again.
    int firstNumber = ThreadLocalRandom.current().nextInt(100_000_000, 1_000_000_000);
    Reproduction reproduction = new Reproduction(chaos, session, start, firstNumber);
    // Another failure of its rule may be the same one under a new id.
    return reproduction
        .replay(
            steps, opening, failure -> ShrunkFailure.causeWithId(failure, finding.id()).isPresent())
        .or(
            () ->
                reproduction.replay(
                    steps, opening, failure -> failure.rule().id().equals(finding.rule())));
  }

  /** How many of the saved steps only bring up the page. Release 0.1.0 saved none of those. */
  private static int openingOf(List<Step> saved, Page page) {
    if (saved.isEmpty() || saved.get(0).verb() != Verb.OPEN) {
      return 0;
    }
    int count = Math.min(saved.size(), page.way().size());
    return count < saved.size() && saved.get(count).verb() == Verb.PAUSE ? count + 1 : count;
  }
}
