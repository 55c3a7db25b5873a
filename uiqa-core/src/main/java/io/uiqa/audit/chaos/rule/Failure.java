package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.Optional;

/**
 * What a rule saw after a move.
 *
 * @param key equal when a replay shows the same failure
 * @param cause what the finding's id is made of. Unlike the key, it outlasts an edit of the app
 * @param operation the request that it is about, or empty
 * @param text what the page showed or threw, or empty
 */
public record Failure(
    RuleDescription rule,
    Severity severity,
    String key,
    String cause,
    String message,
    Optional<Element> element,
    String operation,
    String text) {
  /** One that is about the control that the move used. */
  static Failure of(RuleDescription rule, Scene scene, String cause, String message) {
    return new Failure(
        rule,
        rule.severity(),
        rule.id() + " " + cause,
        cause,
        message,
        scene.target().map(Scene.Target::element),
        "",
        "");
  }

  public Failure rated(Severity other) {
    return new Failure(rule, other, key, cause, message, element, operation, text);
  }

  public Failure saying(String other) {
    return new Failure(rule, severity, key, cause, other, element, operation, text);
  }

  Failure knownBy(String other) {
    return new Failure(
        rule, severity, rule.id() + " " + other, cause, message, element, operation, text);
  }

  Failure at(Optional<Element> other) {
    return new Failure(rule, severity, key, cause, message, other, operation, text);
  }

  Failure during(String request) {
    return new Failure(rule, severity, key, cause, message, element, request, text);
  }

  Failure showing(String shown) {
    return new Failure(rule, severity, key, cause, message, element, operation, shown);
  }
}
