package io.uiqa.audit.responsive;

import io.uiqa.audit.AuditContext;
import io.uiqa.config.Parameters;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageTrouble;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * The work on one page, and what it has found so far. Without a time budget all of it is one
 * experiment, which needs the fewest loads. With one, what follows the sweep waits for the sweeps
 * of all pages, and then goes on for a turn at a time.
 */
final class PageAgenda {
  private final AuditContext context;
  private final Page page;
  private final int index;
  private final Deque<Task> tasks = new ConcurrentLinkedDeque<>();
  private final List<Planned<?>> experiments = new CopyOnWriteArrayList<>();
  private volatile Optional<Result> result = Optional.empty();

  /**
   * A piece of work.
   *
   * @param what is not checked without it, such as "navigation"
   * @param work gives the tasks that are to come next
   */
  record Task(String what, Function<Session, List<Task>> work) {}

  /** What was found on a page, and why parts of it were left out. */
  record Result(List<Sighting> sightings, List<String> notChecked, boolean complete) {}

  /**
   * @param index the page's place among all
   */
  PageAgenda(AuditContext context, Page page, int index) {
    this.context = context;
    this.page = page;
    this.index = index;
  }

  Page page() {
    return page;
  }

  boolean isHurried() {
    return context.settings().get(Parameters.TIME_BUDGET).isPresent();
  }

  void begin(Task first) {
    tasks.add(first);
    submit(page.path(), 0);
  }

  private void submit(String subject, int rank) {
    experiments.add(
        context
            .experiments()
            .submit(
                Experiment.of(subject, Experiment.Phase.READ, session -> work(session, rank))
                    .ranked(rank)));
  }

  /** A task stays first until it is done, so that a new tab can take it up after a crash. */
  private boolean work(Session session, int rank) {
    do {
      List<Task> next = new ArrayList<>(tasks.getFirst().work.apply(session));
      tasks.removeFirst();
      Collections.reverse(next);
      next.forEach(tasks::addFirst);
    } while (!tasks.isEmpty() && (!isHurried() || (rank > 0 && !session.isTurnOver())));
    if (!tasks.isEmpty()) {
      submit("a closer look at " + page.path(), 1 + index);
    }
    return true;
  }

  /** Keeps what is known by now, whatever becomes of the remaining tasks. */
  void keep(Result known) {
    result = Optional.of(known);
  }

  /** Empty until the page has been swept. */
  Optional<Result> result() {
    return result;
  }

  /** What has kept the tasks from being finished. */
  Optional<PageTrouble> trouble() {
    return experiments.stream().flatMap(one -> one.trouble().stream()).findFirst();
  }

  /** What the unfinished tasks are about. */
  List<String> undone() {
    return tasks.stream().map(Task::what).distinct().toList();
  }
}
