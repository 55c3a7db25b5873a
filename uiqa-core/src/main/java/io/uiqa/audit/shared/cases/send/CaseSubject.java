package io.uiqa.audit.shared.cases.send;

import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.model.finding.Occurrence;

/**
 * An operation or a form to send cases to.
 *
 * @param place where its findings show, with the steps that lead up to its request
 */
public record CaseSubject(Endpoint endpoint, Origin origin, Occurrence place) {
  /** Where its constraints come from. */
  public enum Origin {
    /** A document or the pom. */
    DECLARED,
    FORM,
    /** A request that a page sent. No constraint is known. */
    OBSERVED
  }

  /** As reports list it. */
  public String name() {
    return origin == Origin.FORM
        ? endpoint.name() + " (the form on " + place.page() + ")"
        : endpoint.name();
  }

  public boolean isForm() {
    return origin == Origin.FORM;
  }

  /** The same for the operations that create and update one kind of record. */
  public String resource() {
    return endpoint.reads() ? endpoint.name() : endpoint.route().replaceFirst("/\\{}$", "");
  }
}
