package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageActivity;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Set;

/**
 * One control as the tour has used it.
 *
 * @param route the steps that bring it up on the fresh page
 * @param aim a click on it
 * @param revealed the identities of the controls that it brought up for the first time
 */
record UsedControl(
    ShownControl control, List<Step> route, Step aim, StepEvidence seen, Set<String> revealed) {
  /** What to do with a control, such as filling in its form and then clicking. */
  static List<Step> stepsFor(ShownControl control, Step aim) {
    if (control.isField()) {
      return List.of(aim.as(Verb.FILL));
    }
    return control.purpose().sendsForm() && !control.disabled()
        ? List.of(aim.as(Verb.FILL_FORM), aim)
        : List.of(aim);
  }

  List<Step> steps() {
    return stepsFor(control, aim);
  }

  /** All of its steps but the last. */
  List<Step> preparation() {
    return steps().subList(0, steps().size() - 1);
  }

  List<PageActivity.SentRequest> dataRequests() {
    return seen.newDocument() ? List.of() : seen.activity().calls();
  }

  boolean writes() {
    return seen.activity().writes();
  }

  boolean sendsNothing() {
    return seen.activity().calls().isEmpty();
  }

  boolean opensDialog() {
    return seen.opensDialog();
  }

  /** Makes sure that the control is on offer, by a clean start if need be. */
  boolean reach(RoughVisit visit) {
    return (visit.isHome() && isOffered(visit)) || reachAfresh(visit);
  }

  boolean reachAfresh(RoughVisit visit) {
    visit.restart();
    route.forEach(visit::take);
    return isOffered(visit);
  }

  private boolean isOffered(RoughVisit visit) {
    return visit.controls().stream()
        .anyMatch(
            other ->
                other.identity().equals(control.identity())
                    && other.label().equals(control.label()));
  }
}
