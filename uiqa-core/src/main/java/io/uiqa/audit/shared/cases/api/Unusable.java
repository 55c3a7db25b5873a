package io.uiqa.audit.shared.cases.api;

/** Says why an operation or a document cannot be used. The other operations still run. */
public final class Unusable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unusable(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
