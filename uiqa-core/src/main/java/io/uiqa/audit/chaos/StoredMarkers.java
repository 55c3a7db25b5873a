package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Looks on every page for the script markers that the app has stored. */
final class StoredMarkers {
  /** After the chains of the pages, whose values its own must not repeat. */
  private static final int FIRST_POSITION = 19_000;

  private final ChaosContext chaos;
  private final Screen screen;
  private final Map<Long, Stored> stored = new HashMap<>();
  private final Map<Page, Planned<?>> searches = new LinkedHashMap<>();
  private final Set<Page> waiting = new HashSet<>();
  private final Map<String, ExperimentChain> chains = new TreeMap<>();

  /** The steps with which the app took a marker. */
  private record Stored(State start, List<Step> steps, Element field) {}

  StoredMarkers(ChaosContext chaos, Screen screen) {
    this.chaos = chaos;
    this.screen = screen;
  }

  /**
   * The searches are in the runner's last phase, so that one serves for the markers of all forms.
   */
  synchronized void add(State start, StepEvidence sent) {
    sent.marks()
        .forEach((mark, field) -> stored.putIfAbsent(mark, new Stored(start, sent.taken(), field)));
    for (Page page : chaos.audit().map().pages()) {
      if (page.isPlain() && waiting.add(page)) {
        String subject = "Stored markup on " + page.path();
        searches.put(
            page,
            chaos
                .audit()
                .experiments()
                .submit(
                    Experiment.of(
                        subject, Experiment.Phase.ONCE, session -> search(page, session))));
      }
    }
  }

  private boolean search(Page page, Session session) {
    synchronized (this) {
      waiting.remove(page);
    }
    State state = State.of(page, screen);
    if (!chaos.isTooLateFor(state)) {
      PageAtRest shown =
          new StepObserver(chaos, session, state, Optional.empty()).open(false).after();
      Stream.concat(shown.ranMarks().stream(), shown.parsedMarks().stream())
          .sorted()
          .forEach(mark -> storeAgain(mark, page));
    }
    return true;
  }

  /** Only a marker that the steps themselves have stored is evidence against them. */
  private synchronized void storeAgain(long mark, Page page) {
    Stored marker = stored.get(mark);
    if (marker == null) {
      return;
    }
    String name =
        String.join(" ", marker.start.page().path(), marker.field.selector(), page.path());
    if (!chains.containsKey(name)) {
      ExperimentChain chain =
          new ExperimentChain(chaos, FIRST_POSITION + chains.size(), Experiment.Phase.ONCE, false);
      chains.put(name, chain);
      RoughVisit visit = chain.visit(marker.start, RoughVisit.Entry.USUAL);
      Runnable storeAndLook =
          () -> {
            marker.steps.forEach(visit::take);
            visit.take(Step.of(Verb.GO_TO, page.path()));
          };
      chain.add(
          "Markup on %s from".formatted(page.path()),
          0,
          visit,
          () -> true,
          ExperimentChain.once(storeAndLook));
      chain.proceed();
    }
  }

  /** Lists the pages that were not searched, and gives the experiments that have followed. */
  synchronized List<ExperimentChain> conclude() {
    searches.forEach(
        (page, search) ->
            search
                .trouble()
                .ifPresent(
                    trouble ->
                        chaos.cutShort("Stored markup on " + page.path(), trouble.reason())));
    return List.copyOf(chains.values());
  }
}
