package io.uiqa.audit.chaos;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.audit.Replayable;
import io.uiqa.audit.Screens;
import io.uiqa.audit.chaos.rule.Failure;
import io.uiqa.audit.chaos.rule.Limits;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Setting;
import io.uiqa.config.Settings;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Grouping;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Demand;
import io.uiqa.model.map.Page;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays an angry user, and reports each failure with the fewest steps that show it again. */
public final class ChaosAudit implements Replayable {
  /** Two places may throw the same. The later ones then get a number, up to this one. */
  private static final int MOST_NAMESAKES = 20;

  /** Slow enough to follow by eye. */
  private static final double WATCHED_RATE = 0.7;

  @Override
  public String id() {
    return "chaos";
  }

  @Override
  public List<RuleDescription> rules() {
    return new Rules(new Limits(0, List.of(), Set.of()), any -> true).rules();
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
  public Observations run(AuditContext context) {
    try (Stage stage = new Stage(context)) {
      long seed = stage.get(Parameters.SEED);
      context.log().info("chaos: seed %d. The same seed makes the same moves".formatted(seed));
      String scope = stage.get(ChaosSettings.SCOPE);
      if (!scope.isEmpty()) {
        context
            .tabs()
            .map(
                List.of(scope),
                (tab, selector) -> {
                  tab.requireSelectors("chaos.scope", List.of(selector));
                  return selector;
                });
      }
      List<Page> pages = choose(context.map().pages(), stage);
      if (pages.isEmpty()) {
        return new Observations(List.of(), List.of(), true, List.of());
      }
      Rampage rampage = new Rampage(stage, pages);
      List<Suspect> suspects = distinct(context.budget().within(0.7, rampage::run), stage);
      if (rampage.checked().isEmpty()
          && stage.get(ChaosSettings.TIME_LIMIT).isEmpty()
          && stage.get(Parameters.TIME_BUDGET).isEmpty()) {
        throw stage.gaps().get(0).noPageChecked();
      }
      context
          .log()
          .info(
              "chaos: made %s, and has %s to replay"
                  .formatted(
                      Log.count(rampage.moves(), "move"), Log.count(suspects.size(), "suspicion")));
      List<Integer> numbers = IntStream.range(0, suspects.size()).boxed().toList();
      List<Case> cases =
          context
              .tabs()
              .each(numbers, at -> investigate(stage, suspects.get(at), rampage.walks() + at))
              .stream()
              .flatMap(Optional::stream)
              .toList();
      return report(stage, rampage.checked(), cases);
    }
  }

  /** One page of each template, unless the user has named more. */
  private static List<Page> choose(List<Page> all, Stage stage) {
    Set<String> templates = new HashSet<>();
    List<Page> chosen = new ArrayList<>();
    int most = stage.get(ChaosSettings.MAX_PAGES);
    for (Page page : all) {
      if (page.named() || (templates.add(page.template()) && chosen.size() < most)) {
        chosen.add(page);
      } else if (chosen.stream().anyMatch(other -> other.template().equals(page.template()))) {
        stage.leaveOut(page.path(), "Another page of its template was used");
      } else {
        stage.cutShort(page.path(), "Past chaos.maxPages (" + most + ")");
      }
    }
    return chosen;
  }

  /** The first sighting of a failure on each page. The start page is lost only once. */
  private static List<Suspect> distinct(List<Suspect> all, Stage stage) {
    Map<String, Suspect> first = new LinkedHashMap<>();
    for (Suspect suspect : all) {
      String page = Rules.mayLast(suspect.failure()) ? "" : suspect.course().page().path();
      first.putIfAbsent(page + " " + suspect.identity(stage.rules()), suspect);
    }
    return List.copyOf(first.values());
  }

  private static Optional<Case> investigate(Stage stage, Suspect suspect, int number) {

    try (Inquest inquest =
        new Inquest(
            stage,
            suspect.course(),
            number,
            stage.get(ChaosSettings.RATE),
            failure -> Rules.isSame(failure, suspect.failure()))) {
      return inquest.investigate(suspect);
    }
  }

  private static Observations report(Stage stage, List<String> checked, List<Case> cases) {
    Map<String, List<String>> keysByCause = new HashMap<>();
    Set<String> places = new HashSet<>();
    List<Sighting> sightings = new ArrayList<>();
    List<Film> films = new ArrayList<>();
    // The shortest way to a failure speaks for it.
    for (Case one :
        cases.stream().sorted(Comparator.comparing(one -> one.steps().size())).toList()) {
      Failure failure = one.failure();
      if (places.add(one.course().page().path() + failure.key() + failure.severity())) {
        List<String> keys =
            keysByCause.computeIfAbsent(
                failure.rule().id() + failure.cause(), any -> new ArrayList<>());
        if (!keys.contains(failure.key())) {
          keys.add(failure.key());
        }
        sightings.add(one.sighting(numbered(failure.cause(), keys.indexOf(failure.key()))));
        one.film().ifPresent(films::add);
      }
    }
    return new Observations(checked, stage.gaps(), stage.isComplete(), sightings).withFilms(films);
  }

  private static String numbered(String cause, int namesakes) {
    return namesakes == 0 ? cause : cause + " #" + Math.min(namesakes, MOST_NAMESAKES);
  }

  @Override
  public Supplier<Observations> replay(AuditContext context, GroupedFinding finding) {
    return () -> replayNow(context, finding);
  }

  private Observations replayNow(AuditContext context, GroupedFinding finding) {
    Function<Failure, Optional<String>> causeOf =
        failure ->
            IntStream.rangeClosed(0, MOST_NAMESAKES)
                .mapToObj(namesakes -> numbered(failure.cause(), namesakes))
                .filter(cause -> Grouping.idOf(failure.rule().id(), cause).equals(finding.id()))
                .findFirst();
    try (Stage stage = new Stage(context)) {
      List<Case> cases = new ArrayList<>();
      for (Occurrence place : finding.occurrences()) {
        // Another failure of its rule may be the same one under a new id.
        replay(stage, place, failure -> causeOf.apply(failure).isPresent())
            .or(() -> replay(stage, place, failure -> failure.rule().id().equals(finding.rule())))
            .ifPresent(cases::add);
      }
      List<Sighting> sightings =
          cases.stream()
              .map(one -> one.sighting(causeOf.apply(one.failure()).orElse(one.failure().cause())))
              .toList();
      return new Observations(finding.pages(), stage.gaps(), stage.isComplete(), sightings)
          .withFilms(cases.stream().flatMap(one -> one.film().stream()).toList());
    }
  }

  private static Optional<Case> replay(Stage stage, Occurrence place, Predicate<Failure> sought) {
    List<Step> moves = place.steps().stream().map(step -> step.entering(List.of())).toList();
    Optional<Page> page =
        stage.context().map().pages().stream()
            .filter(one -> one.path().equals(place.page()))
            .findFirst();
    if (page.isEmpty() || moves.stream().anyMatch(step -> step.verb() == Verb.UNKNOWN)) {
      stage.cutShort(place.page(), "This uiqa does not know its page, or one of its steps");
      return Optional.empty();
    }
    Course course = new Course(page.get(), Screens.named(String.join("", place.screens())));
    stage
        .context()
        .log()
        .info(
            "chaos: %s, %s"
                .formatted(
                    course,
                    moves.isEmpty()
                        ? "as it loads"
                        : moves.stream()
                            .map(Step::toString)
                            .collect(Collectors.joining(", then "))));
    Optional<Double> rate =
        stage
            .get(ChaosSettings.RATE)
            .or(() -> Optional.of(WATCHED_RATE).filter(any -> !stage.get(Parameters.HEADLESS)));
    // The app may still hold the records of the first run, and refuse the same values again.
    int number = ThreadLocalRandom.current().nextInt(10_000, 200_000);
    try (Inquest inquest = new Inquest(stage, course, number, rate, sought)) {
      return inquest.replay(moves);
    }
  }
}
