package io.uiqa.audit.loading.rule;

import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/**
 * What the rules are given of one operation on one screen.
 *
 * @param thorough false on a further screen, where only what depends on the layout is looked at
 */
public record LoadingEvidence(
    RequestEvidence request, Further further, boolean thorough, LoadingLimits limits) {
  /**
   * What was seen on further pages. A part is missing when nothing called for it.
   *
   * @param quick the answer came at once, in each try
   * @param crowded all data requests of the page were held
   * @param sentTwice the steps by which a second click sent the request again while it was pending
   */
  public record Further(
      List<Recording> quick,
      Optional<Moment> crowded,
      Optional<ListEnd> listEnd,
      List<Step> sentTwice) {
    public static final Further NONE =
        new Further(List.of(), Optional.empty(), Optional.empty(), List.of());
  }

  /**
   * A list that was scrolled until nothing more came.
   *
   * @param requests how many it took
   * @param keepsAsking whether each further scroll still sent one
   */
  public record ListEnd(Moment start, Moment end, int requests, boolean keepsAsking) {}
}
