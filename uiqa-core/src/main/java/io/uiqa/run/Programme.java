package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.config.Budget;
import io.uiqa.experiment.Runner;
import io.uiqa.model.map.AppMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Gives the audits of one goal to the runner: first those that have to see the app's own data, and
 * once the explorer has sent its forms, the others. Time that they leave goes back to the explorer.
 */
final class Programme {
  /** That of sending forms, beside the efforts of the audits. */
  private static final int EFFORT_OF_SENDING = 6;

  /** Less than this finds no page and audits none. */
  private static final Duration WORTH_GOING_ON = Duration.ofSeconds(5);

  private final Goal goal;
  private final Budget budget;
  private final Runner runner;
  private final List<AuditPass> passes = new ArrayList<>();

  Programme(Goal goal) {
    this.goal = goal;
    this.budget = goal.budget();
    this.runner = goal.newRunner();
  }

  /** Gives a pass for each audit, and a further one for each part of the map that it got later. */
  List<AuditPass> run(List<Audit> audits) {
    List<Audit> early =
        audits.stream().filter(audit -> audit.turn() != Audit.Turn.AFTER_WRITES).toList();
    List<Audit> late =
        audits.stream().filter(audit -> audit.turn() == Audit.Turn.AFTER_WRITES).toList();
    budget.allowFirstPieces();
    early.forEach(audit -> plan(audit, Optional.empty()));
    double share =
        late.isEmpty() ? 0.7 : (double) effortOf(early) / (effortOf(audits) + EFFORT_OF_SENDING);
    budget.spend(share, late.isEmpty() ? runner::run : runner::runUntilATurnIsCut);
    if (audits.stream().anyMatch(audit -> audit.turn() != Audit.Turn.BEFORE_WRITES)) {
      explore(goal::sendForms)
          .ifPresent(
              part ->
                  extend(
                      early.stream()
                          .filter(audit -> audit.turn() == Audit.Turn.AROUND_WRITES)
                          .toList(),
                      part));
    }
    late.forEach(audit -> plan(audit, Optional.empty()));
    runner.run();
    while (budget.leftOfPart().compareTo(WORTH_GOING_ON) > 0) {
      Optional<AppMap> part = explore(goal::exploreFurther);
      if (part.isEmpty()) {
        break;
      }
      extend(audits, part.get());
      runner.run();
    }
    judgeWhatWasSeen();
    runner.finish(goal.browser().explored().filter(map -> !map.created().isEmpty()).isPresent());
    return List.copyOf(passes);
  }

  /** Named pages are first opened by the audits, and the end of the budget stops other checks. */
  private void judgeWhatWasSeen() {
    if (runner.outage().isEmpty()) {
      goal.blindness().ifPresent(cause -> runner.endWith(cause, Runner.LOST));
    }
  }

  private Optional<AppMap> explore(Supplier<Optional<AppMap>> further) {
    try {
      return runner.outage().isEmpty() ? further.get() : Optional.empty();
    } catch (UiqaException e) {
      runner.checkOnTheApp();
      runner.endWith(String.valueOf(e.getMessage()), "Exploring had failed");
      return Optional.empty();
    }
  }

  private void extend(List<Audit> audits, AppMap part) {
    passes.stream().filter(pass -> audits.contains(pass.audit())).forEach(AuditPass::noteLaterMap);
    if (!part.pages().isEmpty() || !part.operations().isEmpty()) {
      audits.stream()
          .filter(audit -> !part.pages().isEmpty() || audit.turn() == Audit.Turn.AFTER_WRITES)
          .forEach(audit -> plan(audit, Optional.of(part)));
    }
  }

  private void plan(Audit audit, Optional<AppMap> part) {
    passes.add(new AuditPass(goal, runner, audit, part));
  }

  private static int effortOf(List<Audit> audits) {
    return audits.stream().mapToInt(Audit::effort).sum();
  }
}
