package io.uiqa.driver.cdp;

import io.uiqa.config.Url;
import io.uiqa.driver.Mouse;
import io.uiqa.driver.Tab.Click;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.safety.InputTarget;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Clicks with real input, where the safety policy lets it. */
final class Pointer {
  private static final PageScript SCRIPT =
      PageScript.of(Pointer.class, "aim.js").needing(PageScript.INPUT_TARGETS);

  private final TabSession session;

  /** Where to click an element, and what the safety policy needs to know of it. */
  record Aim(
      double x, double y, @Nullable InputTarget target, boolean avoided, boolean reachable) {}

  private record Point(double x, double y) {}

  Pointer(TabSession session) {
    this.session = session;
  }

  Click use(int key, Mouse mouse, boolean touch) {
    Aim aim = aim(key);
    if (isRefused(aim)) {
      return Click.REFUSED;
    }
    if (!aim.reachable) {
      return Click.OUT_OF_REACH;
    }
    int document = session.documents();
    Optional<Url> route = session.route();
    useAt(new Point(aim.x, aim.y), mouse, touch);
    return document == session.documents() && route.equals(session.route())
        ? Click.DONE
        : Click.LEFT_THE_PAGE;
  }

  /** Scrolls an element into view. */
  Aim aim(int key) {
    session.draw(true);
    return session.call(
        SCRIPT,
        "aim",
        Aim.class,
        key,
        session.guard().safety().avoidedSelectors(),
        session.visit().ownValues());
  }

  /** Tells the guard what gets the next input, and lists a refusal as not checked. */
  boolean isRefused(Aim aim) {
    Optional<InputTarget> target = Optional.ofNullable(aim.target);
    Optional<String> objection =
        aim.avoided
            ? Optional.of("Listed in avoid")
            : target.flatMap(control -> session.visit().turnTo(control, session.policy()));
    String label = target.map(InputTarget::label).orElse("");
    objection.ifPresent(reason -> session.guard().refused("The control \"" + label + "\"", reason));
    return objection.isPresent();
  }

  /** Whether the safety policy keeps uiqa off the control that has the focus. */
  boolean isFocusRefused() {
    Aim focus =
        session.call(
            SCRIPT,
            "aimOfFocus",
            Aim.class,
            session.guard().safety().avoidedSelectors(),
            session.visit().ownValues());
    return isRefused(focus);
  }

  void clickBeside(boolean touch) {
    session.draw(true);
    Arrays.stream(session.call(PageScript.BASE, "idlePoints", Point[].class))
        .forEach(point -> useAt(point, Mouse.CLICK, touch));
  }

  private void useAt(Point point, Mouse mouse, boolean touch) {
    InputEvents.use(session, mouse, point.x, point.y, touch);
    Settling.INPUT.await(session);
  }
}
