package io.uiqa.audit.negative.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Validity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A refusal has a status that misleads a client. */
final class WrongStatus extends CaseRule<NegativeEvidence> {

  WrongStatus() {
    super(
        "negative/wrong-status",
        Severity.MINOR,
        "An API refuses with a status that does not fit the fault, or that its document does not"
            + " list.",
        "Answer 400 or 422 for bad input, 401 or 403 for bad credentials and 404 for an unknown id,"
            + " and document them.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    return evidence
        .where(trial -> evidence.isDeclared() && trial.isRefused() && trial.status() > 0)
        .filter(trial -> trial.expectation() == Validity.INVALID || trial.kind() == Kind.UNKNOWN_ID)
        .flatMap(trial -> flaw(evidence, trial).stream());
  }

  private Optional<CaseFlaw> flaw(NegativeEvidence evidence, SentCase trial) {
    int status = trial.status();
    String start =
        "%s refuses %s with HTTP %d".formatted(evidence.name(), trial.describe(), status);
    if (!fits(trial, status)) {
      return Optional.of(found("unfitting " + status, start + ", which does not fit.", trial));
    }
    List<String> listed = evidence.subject().endpoint().terms().statuses();
    // A document that lists no refusal at all makes no claim.
    boolean undocumented =
        (status == 400 || status == 422)
            && listed.stream().anyMatch(one -> one.startsWith("4"))
            && listed.stream().noneMatch(one -> one.matches("(?i)default|4xx|" + status));
    return Optional.of(found("undocumented", start + ", which its document does not list.", trial))
        .filter(any -> undocumented);
  }

  private static boolean fits(SentCase trial, int status) {
    if (trial.kind().family() == Family.AUTH) {
      return Set.of(401, 403, 404).contains(status)
          || (status == 400 && !trial.describe().equals(MissingAuth.NONE));
    }
    boolean names = trial.hasSlot(slot -> slot.textual() || Names.isReference(slot.key()));
    return switch (status) {
      case 400, 409, 412, 413, 414, 422, 428, 431 -> true;
      case 404 -> names;
      case 403, 410 -> trial.kind() == Kind.UNKNOWN_ID;
      case 406, 411, 415 ->
          trial.kind() == Kind.CONTENT_TYPE
              || trial.sent().call().body().isEmpty()
              || trial.field().equals("body");
      default -> false;
    };
  }
}
