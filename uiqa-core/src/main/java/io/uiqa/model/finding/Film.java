package io.uiqa.model.finding;

import io.uiqa.model.step.Step;
import java.util.List;

/**
 * One operation as a user saw it, while an audit held, released or failed its request.
 *
 * @param operation such as {@code GET /api/products}, or empty for a film of steps alone
 * @param screen {@code desktop} or {@code phone}
 * @param steps what triggers it; empty for a page load
 */
public record Film(
    String page, String operation, String screen, List<Step> steps, List<Shot> shots) {

  /** Stands for the time of a shot in a film that goes by steps. */
  public static final long UNTIMED = -1;

  /**
   * The viewport at one moment.
   *
   * @param label such as "Before", "Pending", "Done" or "Failed"
   * @param atMs page time since the trigger
   * @param note a short sentence, which may hold the app's text, or empty
   * @param picture a sighting names its telling shot by this very object, so shots that look alike
   *     each need one of their own. Equal content is still saved once
   */
  public record Shot(String label, long atMs, String note, Picture picture) {}
}
