package io.uiqa.report;

import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;

/** What {@code step.mustache} shows. */
record StepView(Step step) {
  public String words() {
    boolean entry = step.verb() == Verb.FILL && !step.value().isEmpty();
    return (entry ? step.as(Verb.TYPE, step.value()) : step).toString();
  }

  /** Empty where the words name it already. */
  public String selector() {
    return step.label().isEmpty() ? "" : step.selector();
  }

  public boolean hasParts() {
    return !step.fields().isEmpty();
  }

  public List<StepView> parts() {
    return step.fields().stream().map(StepView::new).toList();
  }
}
