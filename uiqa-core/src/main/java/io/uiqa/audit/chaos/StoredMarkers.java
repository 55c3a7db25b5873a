package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Looks on every page for the script markers that the app has stored. */
final class StoredMarkers {
  /** After the chains of the pages, whose values its own must not repeat. */
  private static final int FIRST_POSITION = 19_000;

  private static final int LAST_RANK = 9;

  private final ChaosContext chaos;
  private final Screen screen;
  private final Map<Long, Stored> stored = new HashMap<>();
  private final Map<String, Planned<?>> searches = new LinkedHashMap<>();
  private final Map<String, ExperimentChain> chains = new TreeMap<>();
  private boolean searchIsWaiting;

  /** The steps with which the app took a marker. */
  private record Stored(State start, List<Step> steps, Element field) {}

  StoredMarkers(ChaosContext chaos, Screen screen) {
    this.chaos = chaos;
    this.screen = screen;
  }

  /**
   * An experiment of the last rank that runs alone begins when all others have ended. So one search
   * serves for all forms, and it comes before {@code reset} clears what they have stored.
   */
  synchronized void add(State start, StepEvidence sent) {
    sent.marks()
        .forEach((mark, field) -> stored.putIfAbsent(mark, new Stored(start, sent.taken(), field)));
    if (!searchIsWaiting) {
      searchIsWaiting = true;
      submit("Stored markup", true, session -> searchAll());
    }
  }

  private void submit(String subject, boolean alone, Consumer<Session> work) {
    searches.put(subject, chaos.submit(subject, Experiment.Phase.WRITE, LAST_RANK, alone, work));
  }

  private synchronized void searchAll() {
    searchIsWaiting = false;
    for (Page page : chaos.audit().map().pages().stream().filter(Page::isPlain).toList()) {
      submit("Stored markup on " + page.path(), false, session -> search(page, session));
    }
  }

  private void search(Page page, Session session) {
    PageAtRest shown = new StepObserver(chaos, session, State.of(page, screen)).open(false).after();
    Stream.concat(shown.ranMarks().stream(), shown.parsedMarks().stream())
        .sorted()
        .forEach(mark -> storeAgain(mark, page));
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
      ExperimentChain chain = new ExperimentChain(chaos, FIRST_POSITION + chains.size());
      chains.put(name, chain);
      RoughVisit visit = chain.visit(marker.start, RoughVisit.Entry.USUAL);
      Runnable storeAndLook =
          () -> {
            marker.steps.forEach(visit::take);
            visit.take(Step.of(Verb.GO_TO, page.path()));
          };
      chain.add(ExperimentChain.Part.STORED_MARKUP, visit, ExperimentChain.once(storeAndLook));
      chain.proceed();
    }
  }

  /** Lists the pages that were not searched, and gives the experiments that have followed. */
  synchronized List<ExperimentChain> conclude() {
    searches.forEach(chaos::listIfUnfinished);
    return List.copyOf(chains.values());
  }
}
