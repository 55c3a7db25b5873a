package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;

/**
 * What one rule saw of one operation.
 *
 * @param cause empty when the operation's own code is the cause
 * @param shown the moment whose picture shows it
 */
public record LoadingFlaw(
    RuleDescription rule,
    Severity severity,
    Optional<String> cause,
    String message,
    Optional<Element> element,
    Moment shown) {
  /** For one that other steps bring back than those of its picture. */
  LoadingFlaw after(List<Step> steps) {
    Moment same = new Moment(shown.at(), shown.seen(), shown.names(), shown.picture(), steps);
    return new LoadingFlaw(rule, severity, cause, message, element, same);
  }

  LoadingFlaw minor() {
    return new LoadingFlaw(rule, Severity.MINOR, cause, message, element, shown);
  }

  LoadingFlaw at(Optional<Element> place) {
    return new LoadingFlaw(rule, severity, cause, message, place, shown);
  }

  LoadingFlaw causedBy(String what) {
    return new LoadingFlaw(rule, severity, Optional.of(what), message, element, shown);
  }

  /** Blames a component, which many operations may share. */
  LoadingFlaw blaming(Optional<Element> component) {
    return component
        .filter(Element::distinctive)
        .map(named -> causedBy(kindOf(named)))
        .orElse(this)
        .at(component);
  }

  /**
   * How a spinner looks and sounds is its own matter. That it stays is a matter of the place where
   * it is used.
   */
  private String kindOf(Element component) {
    String own = component.signature().substring(component.signature().lastIndexOf(' ') + 1);
    return severity.isAtLeast(Severity.MAJOR) || !own.contains(".") ? component.signature() : own;
  }
}
