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
 * @param strand what a baseline accepts of it. It outlasts the merging of causes into one finding
 * @param earlierCause that of the finding in which earlier releases reported it, or empty
 */
public record CaseFlaw(
    Severity severity,
    String cause,
    String message,
    SentCase trial,
    Optional<Wider> wider,
    String kin,
    String aspect,
    String strand,
    String earlierCause) {
  private static final int SYSTEMIC = 3;

  /**
   * A cause behind several others, such as one handler of exceptions.
   *
   * @param least how many fields or causes have to share it
   */
  public record Wider(String cause, String message, int least) {}

  public CaseFlaw(Severity severity, String cause, String message, SentCase trial) {
    this(severity, cause, message, trial, Optional.empty(), "", "", cause, "");
  }

  public CaseFlaw orWider(String widerCause, String widerMessage) {
    return orWider(new Wider(widerCause, widerMessage, SYSTEMIC));
  }

  CaseFlaw orWider(Wider other) {
    return new CaseFlaw(
        severity, cause, message, trial, Optional.of(other), kin, aspect, strand, earlierCause);
  }

  public CaseFlaw akinTo(String others) {
    return new CaseFlaw(
        severity, cause, message, trial, wider, others, aspect, strand, earlierCause);
  }

  public CaseFlaw showing(String otherAspect) {
    return new CaseFlaw(
        severity, cause, message, trial, wider, kin, otherAspect, strand, earlierCause);
  }

  /** For a cause that does not tell one kind of input from another, though a cure may. */
  CaseFlaw perKindOfInput() {
    String where = trial.field().isEmpty() ? "the request" : trial.field();
    return withStrand(trial.kind().family() + " in " + where);
  }

  CaseFlaw withStrand(String other) {
    return new CaseFlaw(severity, cause, message, trial, wider, kin, aspect, other, earlierCause);
  }

  CaseFlaw formerly(String other) {
    return new CaseFlaw(severity, cause, message, trial, wider, kin, aspect, strand, other);
  }
}
