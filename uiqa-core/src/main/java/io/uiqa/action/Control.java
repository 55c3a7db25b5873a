package io.uiqa.action;

/**
 * Something on a page that may cause a request.
 *
 * @param component equal for the same part of a component
 * @param destination where a link leads
 */
public record Control(
    int key,
    Gesture.Kind kind,
    Gesture.Purpose purpose,
    String component,
    String label,
    String destination) {
  /** Equal for the same control on another page, or beside another record. */
  String identity() {
    return (kind + " " + component + " " + (destination.isEmpty() ? label : destination))
        .replaceAll("\\d+", "0");
  }
}
