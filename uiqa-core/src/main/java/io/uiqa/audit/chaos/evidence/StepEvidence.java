package io.uiqa.audit.chaos.evidence;

import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One step, with the page before and after it.
 *
 * @param steps the session's record, with this step last
 * @param opening how many of those have only brought up the page
 * @param first the page as it loaded
 * @param target what the step was aimed at
 * @param newDocument whether another document has replaced the page
 * @param waiting whether uiqa is holding back a response
 * @param marks where the script markers were pasted since the page loaded, by their numbers
 */
public record StepEvidence(
    List<Step> steps,
    int opening,
    PageAtRest first,
    PageAtRest before,
    PageAtRest after,
    Optional<Target> target,
    boolean newDocument,
    boolean waiting,
    PageActivity activity,
    Map<Long, Element> marks,
    Optional<StepDetail> detail,
    Tolerances tolerances) {

  /** A control with its name. */
  public record Target(ShownControl control, Element element) {}

  /** The steps since the page loaded, without their entries, which are made anew each time. */
  public List<Step> taken() {
    return steps.stream()
        .skip(opening)
        .filter(step -> step.verb() != Verb.PAUSE)
        .map(step -> step.entering(List.of()))
        .toList();
  }

  /** Empty for the page's loading. */
  public Optional<Step> step() {
    for (int at = steps.size() - 1; at >= opening; at--) {
      if (steps.get(at).verb() != Verb.PAUSE) {
        return Optional.of(steps.get(at));
      }
    }
    return Optional.empty();
  }

  public boolean is(Verb verb) {
    return step().filter(step -> step.verb() == verb).isPresent();
  }

  /** The steps that were taken, with another in the place of this one. */
  public List<Step> endingIn(Step other) {
    List<Step> all = new ArrayList<>(taken());
    all.set(all.size() - 1, other);
    return all;
  }

  public <T extends StepDetail> Optional<T> detail(Class<T> type) {
    return detail.filter(type::isInstance).map(type::cast);
  }

  /** Why the page could not be looked at afterwards. */
  public Optional<StepDetail.Breakdown> breakdown() {
    return detail(StepDetail.Breakdown.class);
  }

  public boolean hasLeft() {
    return newDocument || !before.place().equals(after.place());
  }

  public boolean changesText() {
    return !before.text().equals(after.text());
  }

  public boolean opensDialog() {
    return !before.layers().dialog() && after.layers().dialog() && !hasLeft();
  }

  public boolean closesDialog() {
    return before.layers().dialog() && !after.layers().dialog();
  }

  /** The status with which the document came, if the step brought it. */
  public int pageStatus() {
    return activity.calls().stream()
        .filter(PageActivity.SentRequest::navigates)
        .reduce((earlier, later) -> later)
        .map(PageActivity.SentRequest::status)
        .orElse(0);
  }

  /** The one that the step was aimed at, or that its key went to. */
  public Optional<ShownControl> control() {
    return target
        .map(Target::control)
        .or(() -> before.control(before.focus()).filter(focused -> is(Verb.PRESS)));
  }

  /** Equal for the same step on the same part of a component, whatever the data. */
  public String origin() {
    String page = (step().isEmpty() ? after : before).template();
    return control()
        .map(used -> (used.framing() ? "" : page + " ") + used.identity())
        .orElseGet(() -> page + " " + step().map(step -> step.verb().toString()).orElse("load"));
  }

  /** "after clicking 'Print'", or "as it loads". */
  public String when() {
    return step().map(step -> "after " + step).orElse("as it loads");
  }
}
