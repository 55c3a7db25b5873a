package io.uiqa.audit.loading.evidence;

import io.uiqa.model.map.Operation;
import io.uiqa.model.page.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that was seen of one operation. A take is missing when nothing called for it.
 *
 * @param answered the response was held and then released
 * @param silent there was no answer
 * @param failed the answer was a 500
 * @param quick the answer came at once, in each try
 * @param crowded all data requests of the page were held
 * @param sentTwice whether a second click sent the request again while it was pending
 */
public record Evidence(
    Operation operation,
    Take answered,
    Bodies bodies,
    Optional<Take> silent,
    Optional<Take> failed,
    Optional<Retry> retry,
    List<Take> quick,
    Optional<Moment> crowded,
    Optional<ListEnd> listEnd,
    boolean sentTwice) {

  /**
   * The data that came.
   *
   * @param others the responses that the page already had while its own was held, by operation
   */
  public record Bodies(String own, Map<String, String> others) {
    public static final Bodies NONE = new Bodies("", Map.of());

    /** Leaves out the bodies, which may hold secrets. */
    @Override
    public String toString() {
      return others.keySet().toString();
    }
  }

  /**
   * A use of the control for trying again.
   *
   * @param take empty when the click on the control sent nothing
   */
  public record Retry(Element control, Optional<Take> take) {}

  /**
   * A list that was scrolled until nothing more came.
   *
   * @param requests how many it took
   * @param keepsAsking whether each further scroll still sent one
   */
  public record ListEnd(Moment start, Moment end, int requests, boolean keepsAsking) {}

  public static Evidence of(Operation operation, Take answered, Bodies bodies) {
    return new Evidence(
        operation,
        answered,
        bodies,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        false);
  }

  public Evidence with(Optional<Take> silence) {
    return new Evidence(
        operation, answered, bodies, silence, failed, retry, quick, crowded, listEnd, sentTwice);
  }
}
