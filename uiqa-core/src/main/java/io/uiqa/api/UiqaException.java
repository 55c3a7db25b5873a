package io.uiqa.api;

/** A run could not do its work. The message names the cause and the cure. */
public final class UiqaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UiqaException(String message) {
    super(message);
  }

  public UiqaException(String message, Throwable cause) {
    super(message, cause);
  }
}
