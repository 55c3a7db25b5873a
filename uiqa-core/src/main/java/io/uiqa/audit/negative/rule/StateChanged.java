package io.uiqa.audit.negative.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.shared.campaign.Flaw;
import io.uiqa.audit.shared.campaign.InputRule;
import io.uiqa.audit.shared.endpoint.Part;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.model.finding.RuleDescription;
import java.util.Comparator;
import java.util.stream.Stream;

/** Data changes that should not. Only a value that the request itself sent counts as a change. */
final class StateChanged implements InputRule<Dossier> {

  @Override
  public RuleDescription rule() {
    return new RuleDescription(
        "negative/state-changed",
        Severity.CRITICAL,
        "A refused request has created or changed a record, or a read-only id has overwritten"
            + " another record.",
        "Validate before writing, write in one transaction, and ignore an id in the body.");
  }

  @Override
  public Stream<Flaw> judge(Dossier dossier) {
    String name = dossier.subject().name();
    Stream<Flaw> written =
        Stream.concat(
                dossier.listed().stream(),
                dossier.trials().stream()
                    .filter(trial -> trial.is(Outcome.REFUSED) && wasWritten(trial)))
            .sorted(Comparator.comparing(Trial::size))
            .map(
                trial ->
                    new Flaw(
                        Severity.CRITICAL,
                        name,
                        "%s refuses %s with %s, and stores the data all the same."
                            .formatted(
                                name, trial.tried().describe(), trial.sent().answer().outcome()),
                        trial));
    Stream<Flaw> overwritten =
        dossier.overwrite().filter(StateChanged::wasWritten).stream()
            .map(
                trial ->
                    new Flaw(
                        Severity.CRITICAL,
                        dossier.subject().resource() + " id",
                        "%s takes %s, and overwrites that record."
                            .formatted(name, trial.tried().describe()),
                        trial));
    return Stream.concat(written, overwritten);
  }

  private static boolean wasWritten(Trial trial) {
    return trial.before().isObject()
        && trial
            .input()
            .path(Part.BODY)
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
