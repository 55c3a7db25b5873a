package io.uiqa.finding;

import io.uiqa.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What a rule saw in one place.
 *
 * @param cause equal for sightings that one change would cure. The finding's id is made of it, so
 *     it holds no port, data, position, generated name or pixel value
 */
public record Sighting(
    String rule,
    Severity severity,
    String cause,
    String message,
    String fix,
    Occurrence occurrence,
    @Nullable Picture picture,
    @Nullable Picture goodPicture) {
  /** A copy with another cause, and with no pictures. */
  public Sighting because(String otherCause, String otherMessage) {
    return new Sighting(rule, severity, otherCause, otherMessage, fix, occurrence, null, null);
  }

  public Sighting withoutPictures() {
    return because(cause, message);
  }
}
