package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.experiment.Runner;
import io.uiqa.model.map.AppMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives the audits of one goal to the runner: first those that have to see the app's own data, and
 * once the explorer has sent its forms, the others.
 */
final class Programme {
  /** That of sending forms, beside the efforts of the audits. */
  private static final int EFFORT_OF_SENDING = 6;

  private final Goal goal;
  private final Runner runner;
  private final List<AuditPass> passes = new ArrayList<>();

  Programme(Goal goal) {
    this.goal = goal;
    this.runner = new Runner(goal, goal.context().budget(), goal.context().log());
  }

  /** Gives a pass for each audit, and a further one for an audit of the pages behind forms. */
  List<AuditPass> run(List<Audit> audits) {
    List<Audit> early =
        audits.stream().filter(audit -> audit.turn() != Audit.Turn.AFTER_WRITES).toList();
    List<Audit> late =
        audits.stream().filter(audit -> audit.turn() == Audit.Turn.AFTER_WRITES).toList();
    early.forEach(audit -> plan(audit, Optional.empty()));
    double share =
        late.isEmpty() ? 0.7 : (double) effortOf(early) / (effortOf(audits) + EFFORT_OF_SENDING);
    goal.context().budget().spend(share, runner::run);
    if (runner.outage().isEmpty()
        && audits.stream().anyMatch(audit -> audit.turn() != Audit.Turn.BEFORE_WRITES)
        && sendsForms()) {
      early.stream()
          .filter(audit -> audit.turn() == Audit.Turn.AROUND_WRITES)
          .forEach(audit -> plan(audit, Optional.of(goal.browser().behindWrites())));
    }
    late.forEach(audit -> plan(audit, Optional.empty()));
    runner.run();
    runner.finish(goal.browser().explored().filter(map -> !map.created().isEmpty()).isPresent());
    return List.copyOf(passes);
  }

  private boolean sendsForms() {
    try {
      return goal.sendForms();
    } catch (UiqaException toldByEachAuditThatAsksForTheMap) {
      return false;
    }
  }

  private void plan(Audit audit, Optional<AppMap> part) {
    passes.add(new AuditPass(goal, runner, audit, part));
  }

  private static int effortOf(List<Audit> audits) {
    return audits.stream().mapToInt(Audit::effort).sum();
  }
}
