package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.Optional;

/**
 * What one rule saw of one operation.
 *
 * @param cause empty when the operation's own code is the cause
 * @param shown the moment whose picture shows it
 */
public record Flaw(
    RuleDescription rule,
    Severity severity,
    Optional<String> cause,
    String message,
    Optional<Element> element,
    Moment shown) {
  static Flaw of(RuleDescription rule, Moment shown, String message) {
    return new Flaw(rule, rule.severity(), Optional.empty(), message, Optional.empty(), shown);
  }

  Flaw minor() {
    return new Flaw(rule, Severity.MINOR, cause, message, element, shown);
  }

  Flaw at(Optional<Element> place) {
    return new Flaw(rule, severity, cause, message, place, shown);
  }

  Flaw causedBy(String what) {
    return new Flaw(rule, severity, Optional.of(what), message, element, shown);
  }

  /** Blames a component, which many operations may share. */
  Flaw blaming(Optional<Element> component) {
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
