package io.uiqa.action;

import io.uiqa.discovery.Page;

/**
 * Something on a page that may cause a request.
 *
 * @param component equal for the same part of a component
 * @param destination where a link leads
 * @param framing whether it is in a header, a menu or the like
 */
public record Control(
    int key,
    Gesture.Kind kind,
    Gesture.Purpose purpose,
    String component,
    String label,
    String destination,
    boolean framing) {
  /** A "Save" button does something else on each page, and a link or a header's button the same. */
  String identityOn(Page page) {
    return framing || !destination.isEmpty() ? identity() : page.template() + " " + identity();
  }

  /** Equal for the same control beside another record. */
  String identity() {
    return (kind + " " + component + " " + (destination.isEmpty() ? label : destination))
        .replaceAll("\\d+", "0");
  }
}
