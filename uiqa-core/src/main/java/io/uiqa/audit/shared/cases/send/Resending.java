package io.uiqa.audit.shared.cases.send;

import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends again, alone and with all else left out, the cases that are about to become findings. */
public final class Resending {
  private static final int REPEATED_REFUSALS = 3;
  private static final int MOST_REMOVALS = 20;

  private final CaseSender sender;
  private final Duration slow;
  private final Shrinking shrinking;
  private final Set<String> confirmed = new HashSet<>();
  private @Nullable List<Slot.Edit> removals;
  private int refusals;

  /**
   * One for the cases of one operation.
   *
   * @param slow how long a refusal may take
   */
  public Resending(CaseSender sender, Duration slow) {
    this.sender = sender;
    this.slow = slow;
    this.shrinking = new Shrinking(sender, trial -> smallest(trial).orElse(trial));
  }

  /** One that sends no refused case again. */
  public static Resending ofFailures(CaseSender sender) {
    Resending confirmation = new Resending(sender, ChronoUnit.FOREVER.getDuration());
    confirmation.refusals = REPEATED_REFUSALS;
    return confirmation;
  }

  /** The trials that count, each failure with its cause. */
  public List<SentCase> of(List<SentCase> trials) {
    return shrinking.of(trials.stream().map(this::confirm).toList());
  }

  private SentCase confirm(SentCase trial) {
    String alike =
        trial.field()
            + " "
            + trial.answer().outcome()
            + " "
            + (trial.isBroken() ? AnswerText.gist(trial.sent(), 8) : "");
    if (trial.isBroken() && !confirmed.contains(alike)) {
      SentCase again = smallest(trial).orElseGet(() -> sender.run(trial.tried()));
      if (again.isBroken()) {
        confirmed.add(alike);
        return again;
      }
      // Another case may have taken the connection or the app down with it.
      return trial.status() == 0 || !again.isRefused() ? again : trial.repeated(again.sent());
    }

    boolean wrong =
        trial.is(Validity.INVALID, Reception.ACCEPTED)
            || (trial.isAtLimit() && trial.is(Validity.VALID, Reception.REFUSED));
    if (wrong && confirmed.add(alike + trial.kind() + trial.variant().beyond())) {
      return smallest(trial).orElse(trial);
    }
    boolean late = trial.answer().time().compareTo(slow) > 0;
    if (trial.isRefused()
        && (late
            ? confirmed.add("slow")
            : trial.expectation() == Validity.INVALID && refusals++ < REPEATED_REFUSALS)) {
      return trial.repeated(sender.run(trial.tried()).sent());
    }
    return trial;
  }

  /** The same case without the fields that the valid request can do without, if it ends alike. */
  public Optional<SentCase> smallest(SentCase trial) {
    String way = trial.slot().map(slot -> slot.pointer() + "/").orElse("");
    List<Slot.Edit> needless =
        removals().stream().filter(edit -> !way.startsWith(edit.pointer() + "/")).toList();
    if (needless.isEmpty() || trial.status() == 0) {
      return Optional.empty();
    }
    return Optional.of(sender.run(trial.tried().after(needless)))
        .filter(
            small ->
                small.status() == trial.status()
                    && small.is(trial.expectation(), trial.sent().outcome()));
  }

  private List<Slot.Edit> removals() {
    if (removals == null) {
      List<Slot.Edit> all =
          sender.slots().stream()
              .filter(
                  slot ->
                      slot.filled()
                          && !slot.required()
                          && !slot.name().equals("body")
                          && !sender.subject().isForm())
              .map(slot -> new Slot.Edit(slot.pointer(), Json.ABSENT))
              .toList();
      removals = all.isEmpty() || passesWithout(all) ? all : oneByOne(all);
    }
    return removals;
  }

  private List<Slot.Edit> oneByOne(List<Slot.Edit> all) {
    List<Slot.Edit> kept = new ArrayList<>();
    for (Slot.Edit edit : all.subList(0, Math.min(MOST_REMOVALS, all.size()))) {
      kept.add(edit);
      if (!passesWithout(kept)) {
        kept.remove(edit);
      }
    }
    return kept;
  }

  private boolean passesWithout(List<Slot.Edit> edits) {
    return sender.run(RequestCase.VALID.after(edits)).isAccepted();
  }
}
