package io.uiqa.audit.onboarding.evidence;

import java.util.List;

/**
 * What has come up where a list was.
 *
 * @param key that of the element around it, or 0 when nothing has
 * @param said its text, without that of its controls
 * @param waits whether that only says that something is loading
 * @param pictureSpeaks whether a picture in it has a text alternative
 * @param unexplained the key of a picture in it with no {@code alt} at all, or 0
 * @param actions the keys of its controls, but for links that leave the app
 * @param leadsOn whether it, or a control elsewhere on the page, offers a next step
 */
public record EmptyState(
    int key,
    String said,
    boolean waits,
    boolean headingsOnly,
    boolean saysNothingIsThere,
    boolean pictured,
    boolean pictureSpeaks,
    int unexplained,
    List<Integer> actions,
    boolean leadsOn) {
  public boolean isAbsent() {
    return key == 0;
  }

  /** Whether a picture with no words is all there is. */
  public boolean isOnlyAPicture() {
    return said.isEmpty() && pictured && !pictureSpeaks && actions.isEmpty();
  }
}
