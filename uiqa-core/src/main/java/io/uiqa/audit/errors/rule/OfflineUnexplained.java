package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.grade.WordLists;
import io.uiqa.model.finding.RuleDescription;
import java.util.stream.Stream;

final class OfflineUnexplained implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/offline-unexplained",
          Severity.MINOR,
          "Offline, the message says nothing of the connection.",
          "When a request gets no answer and navigator.onLine is false, say that the device is"
              + " offline.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return review
        .trials()
        .filter(
            place ->
                place.trial().provocation() == Provocation.OFFLINE
                    && !place.trial().sureMessages().isEmpty())
        .filter(
            place ->
                place.trial().messages().stream().allMatch(message -> omitsIt(message, review)))
        .map(place -> place.about(place.trial().sureMessages().get(0)))
        .filter(place -> !PoorMessage.hasWorseFault(place))
        .map(
            place ->
                new Flaw(
                    RULE.severity(),
                    place.said().identity(),
                    "Offline, the page says %s, and nothing of the connection."
                        .formatted(Say.quoted(place.said())),
                    place));
  }

  private static boolean omitsIt(Message message, Review review) {
    return review
        .rubric()
        .lists()
        .of(message.language())
        .filter(words -> words.listed().contains(WordLists.Kind.CONNECTION))
        .filter(words -> !words.of(WordLists.Kind.CONNECTION).areIn(message.text()))
        .isPresent();
  }
}
