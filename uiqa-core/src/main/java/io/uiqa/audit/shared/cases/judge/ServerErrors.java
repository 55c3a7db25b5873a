package io.uiqa.audit.shared.cases.judge;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A request breaks the server. One handler that turns all bad input into 500 is one cause. */
public final class ServerErrors {
  /** What fails while a request is being read, before any code of the operation runs. */
  private static final Set<Kind> UNREADABLE =
      EnumSet.of(
          Kind.WRONG_TYPE,
          Kind.COERCIBLE,
          Kind.FRACTION,
          Kind.NON_FINITE,
          Kind.SYNTAX,
          Kind.NESTED,
          Kind.CONTENT_TYPE,
          Kind.UNKNOWN_OPTION,
          Kind.WRONG_CASE,
          Kind.FORMAT,
          Kind.EXTRA_PROPERTY);

  private static final double MOST = 0.7;

  public static final String FIX =
      "Validate the input before using it, and answer with a 4xx that names the field.";

  private ServerErrors() {}

  public static Stream<CaseFlaw> in(CaseEvidence evidence) {
    List<SentCase> broken =
        evidence
            .where(trial -> trial.isBroken() && trial.repeat().isEmpty())
            .sorted(Comparator.comparing(trial -> trial.culprit().size()))
            .toList();
    IdentityHashMap<SentCase, CrashSignature> crashes = new IdentityHashMap<>();
    Map<CrashSignature, Set<String>> fields = new HashMap<>();
    for (SentCase trial : broken) {
      CrashSignature crash = signatureOf(evidence, trial.culprit());
      crashes.put(trial, crash);
      fields.computeIfAbsent(crash, none -> new HashSet<>()).add(trial.field());
    }
    boolean blanket = isBlanket(evidence.trials());
    return broken.stream()
        .map(
            trial -> {
              CrashSignature crash = Objects.requireNonNull(crashes.get(trial));
              boolean apart =
                  fields.getOrDefault(crash, Set.of()).size() == 1
                      && standsOut(crash, List.copyOf(crashes.values()));
              boolean handled = blanket && !apart;
              SentCase culprit = trial.culprit();
              return flaw(evidence, culprit, crash, handled)
                  .showing(crash.exception() + (isFairText(culprit) ? " on fair text" : ""))
                  .succeeding(
                      flaw(evidence, trial, CrashSignature.ofWholeBody(trial.sent()), handled));
            });
  }

  private static CrashSignature signatureOf(CaseEvidence evidence, SentCase trial) {
    return CrashSignature.of(trial.sent(), evidence.valid().sent());
  }

  /** Whether the operation has no other way to turn input down. */
  private static boolean isBlanket(List<SentCase> trials) {
    List<SentCase> stopped =
        trials.stream()
            .filter(
                trial ->
                    trial.expectation() == Validity.INVALID
                        && (trial.isBroken() || trial.isRefused()))
            .toList();
    List<SentCase> broken = stopped.stream().filter(SentCase::isBroken).toList();
    return broken.size() >= MOST * stopped.size()
        && broken.stream().map(trial -> trial.kind() + trial.field()).distinct().count() >= 3;
  }

  /** A handler that quotes each exception's message words every field differently. */
  private static boolean standsOut(CrashSignature crash, List<CrashSignature> all) {
    List<CrashSignature> others = all.stream().filter(other -> !other.equals(crash)).toList();
    return !others.isEmpty()
        && (!crash.exception().isEmpty()
            || (others.size() > all.size() / 2 && others.stream().distinct().count() <= 2));
  }

  private static CaseFlaw flaw(
      CaseEvidence evidence, SentCase trial, CrashSignature crash, boolean blanket) {
    CaseSubject subject = evidence.subject();
    String message =
        "%s gives %s%s on %s."
            .formatted(
                trial.nameIn(subject),
                AnswerText.failure(trial.sent()),
                crash.exception().isEmpty() ? "" : " (" + crash.exception() + ")",
                trial.describe());
    if (trial.kind().family() == Family.CONFLICTS) {
      return conflict(subject, trial, message);
    }
    String handler = "bad input " + crash.handler();
    String general = "Bad input is answered with a failure instead of a refusal. " + message;
    boolean mayBeValid = trial.expectation() == Validity.VALID || trial.kind() == Kind.LENGTH;
    boolean unreadable =
        UNREADABLE.contains(trial.kind()) || (trial.kind() == Kind.TYPE_LIMIT && overflows(trial));
    boolean invalid = trial.expectation() == Validity.INVALID;
    if (blanket && (invalid || (!mayBeValid && !crash.isLocated()))) {
      if (breaksOnItsCharacters(evidence, trial)) {
        return new CaseFlaw(Severity.MAJOR, causeOf(subject, trial, crash), message, trial)
            .orWider("fair text " + crash.handler(), message)
            .perKindOfInput()
            .formerly(handler);
      }
      CaseFlaw refusal =
          new CaseFlaw(Severity.MAJOR, handler, general, trial)
              .akinTo(Paging.isPaged(subject, trial) ? Paging.KIN : "");
      // Input that nothing forbids may be refused by the handler, or have a fault of its own.
      return invalid || unreadable ? refusal : refusal.perKindOfInput();
    }
    if (trial.kind() == Kind.CREDENTIALS) {
      return new CaseFlaw(Severity.MAJOR, "credentials " + crash.handler(), message, trial);
    }
    CaseFlaw flaw =
        new CaseFlaw(Severity.MAJOR, causeOf(subject, trial, crash), message, trial)
            .akinTo(kinOf(subject, trial));
    if (unreadable) {
      return flaw.orWider(handler, general).withStrand(handler);
    }
    return withWiderCause(crash.isLocated() ? flaw : flaw.perKindOfInput(), crash);
  }

  /** Validation cannot cure it, so it is apart from whatever else breaks in its field. */
  private static CaseFlaw conflict(CaseSubject subject, SentCase trial, String message) {
    return trial.kind() == Kind.IN_USE
        ? new CaseFlaw(Severity.MAJOR, trial.operationIn(subject) + " in use", message, trial)
            .orWider("records in use", "Records that are in use break the server. " + message)
        : new CaseFlaw(
                Severity.MAJOR, subject.resource() + " " + trial.field() + " taken", message, trial)
            .orWider("taken values", "Values that are taken break the server. " + message);
  }

  /** A text with unusual characters, such as an apostrophe, that breaks no constraint. */
  private static boolean isFairText(SentCase trial) {
    return trial.kind().family() == Family.INJECTION && trial.expectation() != Validity.INVALID;
  }

  /** A field that takes other unusual texts has no rule against this one that went undeclared. */
  private static boolean breaksOnItsCharacters(CaseEvidence evidence, SentCase trial) {
    return isFairText(trial)
        && evidence
            .where(other -> isFairText(other) && other.field().equals(trial.field()))
            .anyMatch(SentCase::isAccepted);
  }

  private static CaseFlaw withWiderCause(CaseFlaw flaw, CrashSignature crash) {
    SentCase trial = flaw.trial();
    String message = flaw.message();
    if (trial.kind() == Kind.NULL && !crash.exception().isEmpty()) {
      return flaw.orWider("null " + crash.exception(), "Nulls break the server. " + message);
    }
    if (trial.kind() == Kind.LENGTH) {
      return flaw.orWider("long texts", "Long texts break the server. " + message);
    }
    // One character that the database cannot hold fails in every field that is stored.
    boolean odd = trial.kind().family() == Family.INJECTION || trial.kind() == Kind.WIDE_LENGTH;
    if (odd || trial.kind() == Kind.UNKNOWN_ID || trial.kind() == Kind.OVERSIZED) {
      return flaw.orWider((odd ? "characters" : trial.kind()) + " " + crash.handler(), message);
    }
    return flaw;
  }

  private static String causeOf(CaseSubject subject, SentCase trial, CrashSignature crash) {
    if (crash.isLocated() && trial.kind() != Kind.LENGTH && trial.kind() != Kind.OVERLONG) {
      return crash.exception() + " at " + crash.frame();
    }
    return String.join(
        " ",
        subject.resource(),
        trial.field().isEmpty() ? trial.kind().toString() : trial.field(),
        crash.exception());
  }

  /** Operations share the code that reads a body, and the code that sorts and pages a list. */
  private static String kinOf(CaseSubject subject, SentCase trial) {
    if (trial.kind() == Kind.NULL && trial.field().equals("body")) {
      return "a null body";
    }
    if (trial.kind() == Kind.NON_FINITE && subject.isForm()) {
      return "a number that is not finite";
    }
    if (trial.kind() == Kind.UNKNOWN_WORD && subject.endpoint().reads()) {
      return "an unknown " + trial.field();
    }
    return Paging.isPaged(subject, trial) ? Paging.KIN : "";
  }

  private static boolean overflows(SentCase trial) {
    return trial.value().isNumber() && !trial.value().canConvertToInt();
  }

  /** Whether two requests broke with the same exception, as far as their answers tell. */
  public static boolean areAlike(CaseEvidence evidence, SentCase one, SentCase other) {
    return signatureOf(evidence, one).exception().equals(signatureOf(evidence, other).exception());
  }
}
