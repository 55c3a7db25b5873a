package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.evidence.Noise;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Set;

/**
 * One control as the tour has used it.
 *
 * @param route the moves that bring it up on the fresh page
 * @param aim a click on it
 * @param revealed the identities of the controls that it brought up for the first time
 */
record UsedControl(Control control, List<Step> route, Step aim, Scene scene, Set<String> revealed) {
  /** What to do with a control, such as filling in its form and then clicking. */
  static List<Step> movesFor(Control control, Step aim) {
    if (control.isField()) {
      return List.of(aim.as(Verb.FILL));
    }
    return control.purpose().sendsForm() && !control.disabled()
        ? List.of(aim.as(Verb.FILL_FORM), aim)
        : List.of(aim);
  }

  List<Step> moves() {
    return movesFor(control, aim);
  }

  /** All of its moves but the last. */
  List<Step> preparation() {
    return moves().subList(0, moves().size() - 1);
  }

  List<Noise.Call> dataRequests() {
    return scene.newDocument() ? List.of() : scene.noise().calls();
  }

  boolean writes() {
    return scene.noise().calls().stream().anyMatch(call -> call.request().writes());
  }

  boolean opensDialog() {
    return !scene.before().layers().dialog() && scene.after().layers().dialog() && !scene.hasLeft();
  }

  boolean closesDialog() {
    return scene.before().layers().dialog() && !scene.after().layers().dialog();
  }

  /** Makes sure that the control is on offer, by a clean start if need be. */
  boolean reach(Walk walk) {
    return (walk.isHome() && isOffered(walk)) || reachAfresh(walk);
  }

  boolean reachAfresh(Walk walk) {
    walk.restart();
    route.forEach(walk::make);
    return isOffered(walk);
  }

  private boolean isOffered(Walk walk) {
    return walk.controls().stream()
        .anyMatch(
            other ->
                other.identity().equals(control.identity())
                    && other.label().equals(control.label()));
  }
}
