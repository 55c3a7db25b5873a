package io.uiqa.explore.signin;

/** Says why signing in did not work, and what to do. Whoever catches it adds who and where. */
public final class SignInFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String cure;

  public SignInFailure(String reason, String cure) {
    super(reason);
    this.cure = cure;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public String cure() {
    return cure;
  }
}
