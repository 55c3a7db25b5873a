package io.uiqa.audit.shared.cases.judge;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a rule saw in one trial.
 *
 * @param cause equal for flaws that one change would cure
 * @param wider what is more likely the cause, if several causes have it in common
 * @param kin equal for flaws whose causes are one under different names, or empty. The first cause
 *     names them all, so this need not be the same in the next run
 * @param aspect sets apart the flaws of one cause in one field that are each worth showing
 * @param strand what a baseline accepts of it. It outlasts the merging of causes into one finding
 * @param earlierCauses those of the findings in which earlier releases reported it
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
    List<String> earlierCauses) {
  private static final int SYSTEMIC = 3;

  /**
   * A cause behind several others, such as one handler of exceptions.
   *
   * @param least how many fields or causes have to share it
   */
  public record Wider(String cause, String message, int least) {}

  public CaseFlaw(Severity severity, String cause, String message, SentCase trial) {
    this(severity, cause, message, trial, Optional.empty(), "", "", cause, List.of());
  }

  public CaseFlaw orWider(String widerCause, String widerMessage) {
    return orWider(new Wider(widerCause, widerMessage, SYSTEMIC));
  }

  CaseFlaw orWider(Wider other) {
    return new CaseFlaw(
        severity, cause, message, trial, Optional.of(other), kin, aspect, strand, earlierCauses);
  }

  public CaseFlaw akinTo(String others) {
    return new CaseFlaw(
        severity, cause, message, trial, wider, others, aspect, strand, earlierCauses);
  }

  public CaseFlaw showing(String otherAspect) {
    return new CaseFlaw(
        severity, cause, message, trial, wider, kin, otherAspect, strand, earlierCauses);
  }

  /** For a cause that does not tell one kind of input from another, though a cure may. */
  CaseFlaw perKindOfInput() {
    String where = trial.field().isEmpty() ? "the request" : trial.field();
    return withStrand(trial.kind().family() + " in " + where);
  }

  CaseFlaw withStrand(String other) {
    return new CaseFlaw(severity, cause, message, trial, wider, kin, aspect, other, earlierCauses);
  }

  CaseFlaw formerly(String other) {
    List<String> all = Stream.concat(earlierCauses.stream(), Stream.of(other)).toList();
    return new CaseFlaw(severity, cause, message, trial, wider, kin, aspect, strand, all);
  }

  /**
   * A copy that a baseline accepts wherever it accepts what an earlier release made of the trial.
   */
  CaseFlaw succeeding(CaseFlaw earlier) {
    List<String> now = Stream.concat(Stream.of(cause), wider.map(Wider::cause).stream()).toList();
    List<String> all =
        Stream.of(
                earlierCauses.stream(),
                earlier.earlierCauses.stream(),
                Stream.of(earlier.cause),
                earlier.wider.map(Wider::cause).stream())
            .flatMap(causes -> causes)
            .filter(one -> !now.contains(one))
            .toList();
    return new CaseFlaw(severity, cause, message, trial, wider, kin, aspect, earlier.strand, all);
  }
}
