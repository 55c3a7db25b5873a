package io.uiqa.audit.shared.cases.judge;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.Optional;

/**
 * What a rule saw in one trial.
 *
 * @param cause equal for flaws that one change would cure
 * @param wider what is more likely the cause, if several causes have it in common
 * @param kin equal for flaws whose causes are one under different names, or empty. The first cause
 *     names them all, so this need not be the same in the next run
 * @param aspect sets apart the flaws of one cause in one field that are each worth showing
 */
public record CaseFlaw(
    Severity severity,
    String cause,
    String message,
    SentCase trial,
    Optional<Wider> wider,
    String kin,
    String aspect) {
  private static final int SYSTEMIC = 3;

  /**
   * A cause behind several others, such as one handler of exceptions.
   *
   * @param least how many fields or causes have to share it
   */
  public record Wider(String cause, String message, int least) {}

  public CaseFlaw(Severity severity, String cause, String message, SentCase trial) {
    this(severity, cause, message, trial, Optional.empty(), "", "");
  }

  public CaseFlaw orWider(String widerCause, String widerMessage) {
    return orWider(new Wider(widerCause, widerMessage, SYSTEMIC));
  }

  CaseFlaw orWider(Wider other) {
    return new CaseFlaw(severity, cause, message, trial, Optional.of(other), kin, aspect);
  }

  public CaseFlaw akinTo(String others) {
    return new CaseFlaw(severity, cause, message, trial, wider, others, aspect);
  }

  public CaseFlaw showing(String otherAspect) {
    return new CaseFlaw(severity, cause, message, trial, wider, kin, otherAspect);
  }
}
