package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.config.Budget;
import io.uiqa.config.Credentials;
import io.uiqa.config.Log;
import io.uiqa.config.Parameters;
import io.uiqa.config.Url;
import io.uiqa.config.Values;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which walks are taken, and takes them. It gives what they have seen once. */
final class Rampage {
  /** The part of the monkey's actions that it adds on the phone, and again when signed out. */
  private static final int SHARE = 4;

  private final Stage stage;
  private final List<Page> pages;
  private final Set<String> places;
  private final List<Screen> screens;
  private final Optional<Long> deadline;
  private final Map<Long, Pasting.Stored> stored = new ConcurrentHashMap<>();
  private final Set<String> checked = ConcurrentHashMap.newKeySet();
  private final AtomicInteger moves = new AtomicInteger();
  private final AtomicInteger started = new AtomicInteger();
  private Set<String> framingOfStart = Set.of();
  private boolean startWorks;
  private int walks;

  /** One walk to take. */
  private record Job(Course course, Consumer<Walk> plan) {}

  Rampage(Stage stage, List<Page> pages) {
    this.stage = stage;
    this.pages = pages;
    this.places =
        stage.context().map().pages().stream()
            .map(page -> View.placeOf(page.url()))
            .collect(Collectors.toSet());
    this.screens = stage.get(ChaosSettings.SCREENS);
    this.deadline =
        stage.get(ChaosSettings.TIME_LIMIT).map(limit -> System.nanoTime() + limit.toNanos());
  }

  List<Suspect> run() {
    Course start = new Course(pages.get(0), screens.get(0));
    boolean signsIn = Credentials.of(stage.context().settings()).login().isPresent();
    List<Suspect> suspects = new ArrayList<>(take(List.of(new Job(start, this::lookAtStart))));
    List<Job> jobs = new ArrayList<>();
    pages.forEach(page -> jobs.add(new Job(new Course(page, screens.get(0)), this::visit)));
    if (stage.get(ChaosSettings.SCENARIOS)) {
      jobs.add(
          new Job(start, walk -> new Roaming(walk, stage, dice(walk, "roaming"), pages).run()));
    }
    screens.stream()
        .skip(1)
        .forEach(
            screen ->
                pages.forEach(
                    page -> jobs.add(new Job(new Course(page, screen), this::visitBriefly))));
    if (signsIn) {
      jobs.add(new Job(start, this::visitSignedOut));
    }
    suspects.addAll(take(jobs));
    suspects.addAll(take(markersElsewhere()));
    // Some apps end all sessions of a user at once, so this comes last.
    if (signsIn && stage.get(ChaosSettings.SCENARIOS)) {
      suspects.addAll(
          take(
              pages.stream()
                  .filter(Page::isPlain)
                  .limit(2)
                  .map(page -> new Job(new Course(page, screens.get(0)), Rampage::signOut))
                  .toList(),
              true));
    }
    return suspects;
  }

  /** In the order of the pages. */
  List<String> checked() {
    return pages.stream().map(Page::path).filter(checked::contains).toList();
  }

  int moves() {
    return moves.get();
  }

  int walks() {
    return walks;
  }

  private List<Suspect> take(List<Job> jobs) {
    return take(jobs, false);
  }

  private List<Suspect> take(List<Job> jobs, boolean inTurn) {
    int first = walks;
    walks += jobs.size();
    List<Integer> numbers = IntStream.range(0, jobs.size()).boxed().toList();
    Function<Integer, List<Suspect>> work = at -> take(jobs.get(at), first + at);
    return (inTurn
            ? numbers.stream().map(work)
            : stage.context().tabs().each(numbers, work).stream())
        .flatMap(List::stream)
        .toList();
  }

  private List<Suspect> take(Job job, int number) {
    try (Walk walk = new Walk(stage, job.course, number, this::isInTime)) {
      job.plan.accept(walk);
      moves.addAndGet(walk.moves());
      return walk.suspects();
    }
  }

  private boolean isInTime(Course course) {
    if (stage.context().budget().isSpent()) {
      stage.cutShort(course.toString(), Budget.NOT_REACHED);
      return false;
    }
    boolean late = deadline.filter(end -> System.nanoTime() > end).isPresent();
    if (late) {
      stage.cutShort(
          course.toString(),
          "Not finished within chaos.timeLimit ("
              + Values.format(stage.get(ChaosSettings.TIME_LIMIT).orElseThrow())
              + ")");
    }
    return !late;
  }

  private Dice dice(Walk walk, String purpose) {
    return new Dice(stage.get(Parameters.SEED), walk.course() + purpose);
  }

  private void lookAtStart(Walk walk) {
    walk.restart();
    startWorks = !walk.shown().empty() && pages.get(0).isPlain();
    framingOfStart =
        walk.controls().stream()
            .filter(Control::framing)
            .map(Control::identity)
            .collect(Collectors.toSet());
  }

  private void visit(Walk walk) {
    Page page = walk.course().page();
    stage
        .context()
        .log()
        .info(
            "chaos: page %d of %d, %s"
                .formatted(started.incrementAndGet(), pages.size(), page.path()));
    walk.restart();
    if (walk.loading().isPresent()) {
      checked.add(page.path());
    }
    if (stage.get(ChaosSettings.SCENARIOS)) {
      int most = stage.get(ChaosSettings.MAX_CONTROLS);
      Tour tour =
          new Tour(walk, routesOn(page), control -> page.equals(pages.get(0)) || isOwn(control));
      tour.run(most);
      if (tour.left() > 0 && !walk.isOver()) {
        stage.cutShort(
            "The scenarios for %s on %s".formatted(Log.count(tour.left(), "control"), page.path()),
            "Past chaos.maxControls (" + most + ")");
      }
      new Scenarios(walk, tour.uses(), dice(walk, "scenarios"), stage.get(ChaosSettings.CLICKS))
          .run();
      startOver(walk);
      stored.putAll(new Pasting(walk, tour.uses(), this::startOver).run());
    }
    new Monkey(walk, dice(walk, "monkey"), places).run(stage.get(ChaosSettings.ACTIONS));
    startOver(walk);
  }

  /** The steps to each state that the map has on a page. */
  private List<List<Step>> routesOn(Page page) {
    return stage.context().map().openedOn(page).stream()
        .filter(state -> state.screen().touch() == screens.get(0).touch())
        .map(State::steps)
        .toList();
  }

  /** The header and the links between the pages are toured once, on the first page. */
  private boolean isOwn(Control control) {
    boolean leadsToAPage =
        Url.parse(control.destination()).map(View::placeOf).filter(places::contains).isPresent();
    return control.disabled() || !(leadsToAPage || framingOfStart.contains(control.identity()));
  }

  private void startOver(Walk walk) {
    if (startWorks) {
      walk.make(Step.of(Verb.START_OVER, pages.get(0).path()));
    }
  }

  private void visitBriefly(Walk walk) {
    walk.restart();
    if (stage.get(ChaosSettings.SCENARIOS)) {
      walk.make(List.of(Step.of(Verb.ROTATE), Step.of(Verb.ROTATE)));
    }
    new Monkey(walk, dice(walk, "monkey"), places).goOn(stage.get(ChaosSettings.ACTIONS) / SHARE);
  }

  private void visitSignedOut(Walk walk) {
    if (!walk.mayMake(Verb.COME_SIGNED_OUT)) {
      return;
    }
    walk.alwaysOpenWith(List.of(Step.of(Verb.COME_SIGNED_OUT)));
    if (stage.get(ChaosSettings.SCENARIOS)) {
      Tour tour =
          new Tour(
              walk,
              routesOn(walk.course().page().as(Page.VISITOR)),
              control -> control.kind() != Control.Kind.LINK);
      tour.run(stage.get(ChaosSettings.MAX_CONTROLS) / SHARE);
      new Scenarios(walk, tour.uses(), dice(walk, "signed out"), stage.get(ChaosSettings.CLICKS))
          .clickInARow();
    }
    new Monkey(walk, dice(walk, "signed out"), Set.of())
        .run(stage.get(ChaosSettings.ACTIONS) / SHARE);
  }

  private static void signOut(Walk walk) {
    if (walk.mayMake(Verb.SIGN_OUT_ELSEWHERE)) {
      walk.restart(true);
      walk.make(Step.of(Verb.SIGN_OUT_ELSEWHERE));
    }
  }

  /** Looks on every page for the markers that the app has stored, and plans to store them again. */
  private List<Job> markersElsewhere() {
    List<Page> all =
        stored.isEmpty()
            ? List.of()
            : stage.context().map().pages().stream().filter(Page::isPlain).toList();
    return stage.context().tabs().each(all, this::markersOn).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Job> markersOn(Page page) {
    try (Player player = new Player(stage, new Course(page, screens.get(0)), 0, Optional.empty())) {
      View view = player.begin(false).after();
      return Stream.concat(view.ranMarks().stream(), view.parsedMarks().stream())
          .distinct()
          .sorted()
          .flatMap(mark -> Stream.ofNullable(stored.get(mark)))
          .map(marker -> new Job(marker.course(), walk -> storeAndLook(walk, marker, page)))
          .toList();
    }
  }

  private static void storeAndLook(Walk walk, Pasting.Stored marker, Page page) {
    walk.restart();
    marker.moves().forEach(walk::make);
    walk.make(Step.of(Verb.GO_TO, page.path()));
  }
}
