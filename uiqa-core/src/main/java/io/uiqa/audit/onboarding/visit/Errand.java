package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.AuditContext;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Some work for one visitor, in a tab of their own.
 *
 * @param subject what is not checked if the page keeps it from being done
 */
public record Errand<R>(Visitor visitor, String subject, Function<Guest, Optional<R>> work) {
  private record Outcome<R>(Optional<R> result, Notes notes) {}

  /** One that only takes notes. */
  public static Errand<Boolean> of(Visitor visitor, String subject, Consumer<Guest> work) {
    return new Errand<>(
        visitor,
        subject,
        guest -> {
          work.accept(guest);
          return Optional.of(true);
        });
  }

  /** Runs errands at the same time. Their results and notes are in the order of the list. */
  public static <R> List<R> together(AuditContext context, List<Errand<R>> errands, Notes notes) {
    List<Attempt<Outcome<R>>> attempts =
        context.tabs().mapInTime(errands, (tab, errand) -> errand.run(context, tab));
    List<R> results = new ArrayList<>();
    for (int i = 0; i < errands.size(); i++) {
      if (attempts.get(i) instanceof Attempt.Done<Outcome<R>> done) {
        done.result().result.ifPresent(results::add);
        notes.add(done.result().notes);
      } else if (attempts.get(i) instanceof Attempt.Failed<Outcome<R>> failed) {
        Errand<R> errand = errands.get(i);
        notes.cutShort(
            errand.subject + " on " + errand.visitor.page().path(), failed.trouble().reason());
      }
    }
    return results;
  }

  /** Runs errands one after another. */
  public static <R> List<R> inTurn(AuditContext context, List<Errand<R>> errands, Notes notes) {
    List<R> results = new ArrayList<>();
    errands.forEach(errand -> results.addAll(together(context, List.of(errand), notes)));
    return results;
  }

  private Outcome<R> run(AuditContext context, Tab tab) {
    Notes notes = new Notes();
    try {
      return new Outcome<>(work.apply(new Guest(context, tab, visitor, notes)), notes);
    } finally {
      tab.network().reset();
    }
  }
}
