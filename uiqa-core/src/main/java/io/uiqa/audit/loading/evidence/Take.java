package io.uiqa.audit.loading.evidence;

import java.util.List;

/**
 * One performance of an operation, from a fresh page.
 *
 * @param pending while its request was held; never empty
 * @param after once the page had its answer. The last may be half a minute later than the others
 * @param aftermath what else happened after the answer
 */
public record Take(Moment before, List<Moment> pending, List<Moment> after, Aftermath aftermath) {
  /** How long after an answer a page has had its chance to show it. */
  public static final long SETTLING_MS = 1500;

  /**
   * What is known of a take besides its looks.
   *
   * @param status of the answer; 0 when there was none
   * @param dialogs the texts of {@code alert} and its kin
   * @param stillAsking whether the page was polling, or listening to the server, at the end
   * @param blockedMs real time for which the page's scripts kept it from drawing after the trigger
   */
  public record Aftermath(
      int status, List<Shift> shifts, List<String> dialogs, boolean stillAsking, long blockedMs) {}

  /** The last look while the request was held. */
  public Moment waiting() {
    return pending.get(pending.size() - 1);
  }

  public Moment settled() {
    return after.stream()
        .filter(moment -> moment.at() <= waiting().at() + SETTLING_MS)
        .reduce((earlier, later) -> later)
        .orElseGet(this::waiting);
  }

  public Moment last() {
    return after.isEmpty() ? waiting() : after.get(after.size() - 1);
  }

  public boolean succeeded() {
    return aftermath.status / 100 == 2 || aftermath.status == 304;
  }
}
