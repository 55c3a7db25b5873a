package io.uiqa.config;

/** Says what is wrong with a value. The setting that was being read adds its name. */
public final class InvalidValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidValue(String problem) {
    super(problem);
  }
}
