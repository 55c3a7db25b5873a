package io.uiqa.audit.shared.cases.send;

import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.model.finding.Occurrence;
import org.jspecify.annotations.Nullable;

/**
 * An operation or a form to send cases to.
 *
 * @param place where its findings show, with the steps that lead up to its request
 * @param field the label of a form's first field, where another form of its page goes to the same
 *     address
 */
public record CaseSubject(
    Endpoint endpoint, Origin origin, Occurrence place, @Nullable String field) {
  public CaseSubject(Endpoint endpoint, Origin origin, Occurrence place) {
    this(endpoint, origin, place, null);
  }

  /** Where its constraints come from. */
  public enum Origin {
    /** A document or the pom. */
    DECLARED,
    FORM,
    /** A request that a page sent. No constraint is known. */
    OBSERVED,
    /** The address of a view. No constraint is known either. */
    ADDRESS
  }

  /** As reports list it. */
  public String name() {
    return origin == Origin.FORM
        ? "%s (the form %son %s)"
            .formatted(
                endpoint.name(), field == null ? "" : "with \"" + field + "\" ", place.page())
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
