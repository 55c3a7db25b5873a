package io.uiqa.audit.negative.rule;

import io.uiqa.audit.shared.campaign.Evidence;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Subject;
import io.uiqa.audit.shared.probe.Trial;
import java.util.List;
import java.util.Optional;

/**
 * All that the negative audit saw of one operation or form.
 *
 * @param recovery the valid request, sent again after the cases
 * @param withheld the accepted trials whose values the form keeps a user from sending
 * @param listed the refused trials whose records exist
 * @param overwrite a request with another record's id, and that record before and after
 * @param duplicates one for each unique field
 */
public record Dossier(
    Subject subject,
    Trial valid,
    List<Trial> trials,
    Trial recovery,
    List<Trial> withheld,
    List<Trial> listed,
    Optional<Trial> overwrite,
    List<Race> duplicates,
    Optional<Race> updates)
    implements Evidence {

  /** Requests that were sent at once, of which one is shown. */
  public record Race(Trial trial, int sent, int succeeded) {}

  /** For an operation on which nothing more could be tried. */
  public static Dossier of(Subject subject, Trial valid, List<Trial> trials, Trial recovery) {
    return new Dossier(
        subject,
        valid,
        trials,
        recovery,
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  boolean isWrecked() {
    return valid.is(Outcome.ACCEPTED) && recovery.is(Outcome.BROKE);
  }

  boolean isWithheld(Trial trial) {
    return withheld.stream().anyMatch(known -> known.field().equals(trial.field()));
  }

  /** Such as "POST /lots accepts 0 for quantity." */
  String say(String verb, Trial trial) {
    return "%s %s %s.".formatted(subject.name(), verb, trial.tried().describe());
  }
}
