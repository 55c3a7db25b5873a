package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import java.util.List;
import java.util.stream.Stream;

final class InputLost extends ErrorRule {

  InputLost() {
    super(
        "input-lost",
        Severity.MAJOR,
        "An error wipes what was typed. Passwords and security codes may go.",
        "Keep the values in the form, and clear it only after success.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {
    return review
        .bySubject(
            place ->
                !place.reaction().aftermath().wiped().isEmpty()
                    && !place.reaction().has(Fact.LOOKS_SUCCESSFUL)
                    && !place.reaction().has(Fact.ASKS_TO_SIGN_IN))
        .map(
            places -> {
              ErrorPlace first = places.get(0);
              List<String> fields =
                  first.reaction().aftermath().wiped().stream().map(Sentences::quoted).toList();
              return new ErrorFlaw(
                  severity(),
                  first.evidence().operation().orElse(first.evidence().name()),
                  "%s, the form loses what was typed into %s."
                      .formatted(Sentences.when(places), Sentences.list(fields)),
                  first.quoting().onTheWholeScreen());
            });
  }
}
