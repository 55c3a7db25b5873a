package io.uiqa.explore;

import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.step.Verb;
import java.util.Optional;

/** Which forms the explorer sends, to see what follows them. */
final class SendableForms {
  private SendableForms() {}

  /**
   * The explorer sends what the guard lets pass, if it asks for something or is a step of a flow.
   */
  static Optional<String> objection(
      UseEffect effect, Offer.Form form, boolean inOwnFlow, Settings settings) {
    Action action = effect.action();
    if (action.purpose() == Purpose.SIGN_IN) {
      return Optional.of("It signs in");
    }
    // A group of checkboxes is sent as it stands, and a lone one may be a consent to anything.
    boolean asksNothing = form.entries() == 0 && form.fields().size() < 2;
    boolean goesOn = inOwnFlow || beginsFlow(action) || settings.get(Parameters.ALLOW_DESTRUCTIVE);
    return effect
        .write()
        .flatMap(write -> write.ruling().objection())
        .or(
            () ->
                Optional.of(
                        Safety.unlessDestructive(
                            "It has nothing to fill in, and so creates nothing"))
                    .filter(any -> asksNothing && !goesOn));
  }

  /**
   * A button with nothing to fill in acts on something, unless it is the first step of a wizard.
   */
  private static boolean beginsFlow(Action action) {
    Page page = action.page();
    return !page.steps().isEmpty()
        && page.steps().stream().noneMatch(step -> step.verb() == Verb.FILL_FORM)
        && !page.template().contains("*")
        && action.state().steps().isEmpty();
  }
}
