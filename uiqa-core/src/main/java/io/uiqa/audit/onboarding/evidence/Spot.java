package io.uiqa.audit.onboarding.evidence;

import io.uiqa.model.appearance.Area;
import io.uiqa.model.step.Element;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Where a fault shows. A picture costs time, so most are taken only once a rule has asked for them.
 */
public interface Spot {
  /**
   * Gives its picture.
   *
   * @param camera pictures what is on screen now, and points out the element with a key
   */
  Screenshot shownBy(IntFunction<Screenshot> camera);

  /** An element as it shows while the evidence is judged. The key 0 names none. */
  static Spot now(int key) {
    return camera -> camera.apply(key);
  }

  /** The top of the room that something has left. */
  static Spot hole(Optional<Element> element, Area place) {
    return camera ->
        camera
            .apply(0)
            .about(
                element,
                new Area(place.x(), place.y(), place.width(), Math.min(place.height(), 160)));
  }
}
