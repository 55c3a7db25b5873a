package io.uiqa.browser;

/** A response, as far as a page's scripts care. */
public record Reply(int status, String contentType, String body) {
  /** Leaves out the body, which may hold secrets. */
  @Override
  public String toString() {
    return status + " " + contentType;
  }
}
