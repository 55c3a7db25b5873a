package io.uiqa.audit.negative.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import io.uiqa.audit.shared.cases.send.SentCase;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Data changes that should not. Only a value that the request itself sent counts as a change. */
final class StateChanged extends CaseRule<NegativeEvidence> {

  StateChanged() {
    super(
        "negative/state-changed",
        Severity.CRITICAL,
        "A refused request has created or changed a record, or a read-only id has overwritten"
            + " another record.",
        "Validate before writing, write in one transaction, and ignore an id in the body.");
  }

  @Override
  public Stream<CaseFlaw> judge(NegativeEvidence evidence) {
    Stream<CaseFlaw> written =
        Stream.concat(
                evidence.probes().listed().stream(),
                evidence.where(trial -> trial.isRefused() && wasWritten(trial)))
            .sorted(Comparator.comparing(SentCase::size))
            .map(trial -> stored(evidence, trial));
    Optional<SentCase> overwrite = evidence.probes().overwrite().filter(StateChanged::wasWritten);
    return Stream.concat(written, overwrite.map(trial -> overwritten(evidence, trial)).stream());
  }

  private CaseFlaw stored(NegativeEvidence evidence, SentCase trial) {
    String rest = " with " + trial.answer().outcome() + ", and stores the data all the same";
    return found(evidence.name(), evidence.say("refuses", trial, rest), trial);
  }

  private CaseFlaw overwritten(NegativeEvidence evidence, SentCase trial) {
    String message = evidence.say("takes", trial, ", and overwrites that record");
    return found(evidence.subject().resource() + " id", message, trial);
  }

  private static boolean wasWritten(SentCase trial) {
    return trial.before().isObject()
        && trial
            .input()
            .path(RequestPart.BODY)
            .propertyStream()
            .anyMatch(
                sent ->
                    isSame(trial.after().path(sent.getKey()), sent.getValue())
                        && !isSame(trial.before().path(sent.getKey()), sent.getValue()));
  }

  private static boolean isSame(JsonNode one, JsonNode other) {
    return (one.isNumber() && other.isNumber())
        ? one.decimalValue().compareTo(other.decimalValue()) == 0
        : one.equals(other);
  }
}
