package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An operation is secured if it is declared so, or if it turns away a request without credentials.
 */
public final class MissingAuth extends CaseRule<NegativeEvidence> {
  public static final String NONE = "no credentials";
  public static final String WRONG_SCHEME = "credentials under the wrong scheme";

  MissingAuth() {
    super(
        "negative/missing-auth",
        Severity.CRITICAL,
        "A secured operation serves a request with no credentials, or with made-up, forged, expired"
            + " or deleted ones. Minor when a valid token only has the wrong scheme.",
        "Verify the credentials before the operation runs, and answer 401 when they fail.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    List<SentCase> tries = evidence.where(trial -> trial.kind() == Kind.CREDENTIALS).toList();
    Optional<SentCase> bare =
        tries.stream().filter(trial -> trial.variant().description().equals(NONE)).findFirst();
    boolean declared = evidence.subject().endpoint().terms().secured();
    if (bare.filter(SentCase::isAccepted).isPresent()) {
      String message =
          "%s is declared secured, and serves a request with %s.".formatted(evidence.name(), NONE);
      return bare
          .filter(any -> declared)
          .map(
              trial ->
                  found(evidence.name(), message, trial)
                      .orWider("several", "Several operations check no credentials. " + message))
          .stream();
    }
    if (!declared && bare.filter(trial -> Set.of(401, 403).contains(trial.status())).isEmpty()) {
      return Stream.of();
    }
    // Where made-up credentials pass, all others do for the same reason.
    return tries.stream()
        .filter(SentCase::isAccepted)
        .sorted(Comparator.comparing(trial -> trial.describe().equals(WRONG_SCHEME)))
        .limit(1)
        .map(
            trial ->
                new CaseFlaw(
                    trial.describe().equals(WRONG_SCHEME) ? Severity.MINOR : Severity.CRITICAL,
                    trial.describe(),
                    evidence.say("serves a request with", trial),
                    trial));
  }
}
