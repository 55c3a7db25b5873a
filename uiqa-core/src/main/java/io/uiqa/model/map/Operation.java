package io.uiqa.model.map;

import io.uiqa.model.network.RequestNames;
import io.uiqa.model.page.Screen;
import io.uiqa.model.wire.WireFormat;

/**
 * A request, and an action that causes it.
 *
 * @param name such as {@code GET /orders/{id}}, equal for equal requests
 * @param navigates whether it replaces the page, as a classic form post does
 * @param names what gave it its name
 * @param landing where the data of a page load shows
 * @param carriesValues whether it has a query or a body
 */
public record Operation(
    String name,
    Action action,
    boolean writes,
    boolean navigates,
    RequestNames names,
    String landing,
    boolean carriesValues) {
  public Operation on(Screen screen) {
    return new Operation(name, action.on(screen), writes, navigates, names, landing, carriesValues);
  }

  /**
   * A request that another page makes in the same way, and shows in the same place, is not probed
   * again.
   */
  public String identity() {
    return name
        + action
            .trigger()
            .map(
                control ->
                    control.purpose() == Purpose.LINK
                        ? " link"
                        : " " + control.verb() + control.element().signature() + placeOf(control))
            .orElse(" " + landing);
  }

  /** A framework's buttons may all look alike, and send one message. */
  private String placeOf(Control control) {
    // The text of anything else is data, such as that of a cell.
    boolean isButton =
        control.purpose() != Purpose.OTHER || control.element().signature().contains("button");
    String label = isButton ? control.element().text().replaceAll("\\d+", "") : "";
    return WireFormat.frameworkIn(name).map(any -> action.page().template() + label).orElse("");
  }

  /**
   * Equal for those that probably run the same code: data that loads into one place, or one request
   * that like gestures cause. All requests of a framework count as one.
   */
  String kin() {
    if (navigates) {
      return "a classic form post";
    }
    return action
        .trigger()
        .map(control -> control.verb() + WireFormat.senderOf(name).orElse(name))
        .orElse(landing.isEmpty() ? name : landing);
  }

  @Override
  public String toString() {
    return "%s on %s%s"
        .formatted(
            name, action.page().path(), action.isLoad() ? "" : " after " + action.describe());
  }
}
