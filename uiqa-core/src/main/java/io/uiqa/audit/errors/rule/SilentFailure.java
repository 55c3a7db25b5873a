package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import io.uiqa.model.step.Verb;
import io.uiqa.model.wire.WireFormat;
import java.util.stream.Stream;

final class SilentFailure extends ErrorRule {

  SilentFailure() {
    super(
        "silent-failure",
        Severity.MAJOR,
        "Something that the user asked for fails, and nothing says so. Minor for a field's"
            + " suggestions, a line or two in a side column, a read that is silent only when it"
            + " is refused, a form that only marks its field, and an unknown address that shows"
            + " another page.",
        "Say what could not be done, and offer a way to try again.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .bySubject(SilentFailure::isSilent)
        .map(
            places ->
                new ErrorFlaw(
                    places.stream().allMatch(SilentFailure::isMild) ? Severity.MINOR : severity(),
                    places.get(0).reaction().provocation().isFailure()
                        ? WireFormat.senderOf(places.get(0).evidence().name())
                            .orElseGet(() -> review.handlerOf(places.get(0)))
                        : places.get(0).evidence().name(),
                    Sentences.when(places) + endingOf(places.get(0).reaction()),
                    places.get(0)));
  }

  private static String endingOf(Reaction reaction) {
    if (reaction.has(Fact.EMPTY_RECORD)) {
      return ", the page shows an empty record, and no message says that there is none.";
    }
    return reaction.provocation().isInput()
        ? ", the form is not accepted, and no message says why."
        : ", no message says so.";
  }

  private static boolean isSilent(ErrorPlace place) {
    Reaction reaction = place.reaction();
    return reaction.has(Fact.HURTS)
        && reaction.messages().isEmpty()
        && Stream.of(Fact.LOOKS_EMPTY, Fact.LOOKS_SUCCESSFUL, Fact.ASKS_TO_SIGN_IN)
            .noneMatch(reaction::has)
        && reaction.stockPageOf().isEmpty();
  }

  private static boolean isMild(ErrorPlace place) {
    Reaction reaction = place.reaction();
    Provocation provocation = reaction.provocation();
    return reaction.has(Fact.FIELD_MARKED)
        || reaction.has(Fact.OTHER_PAGE)
        || reaction.has(Fact.ASIDE)
        || place.evidence().action().is(Verb.FILL)
        || (provocation.isFailure() && !provocation.isOutage() && !place.evidence().writes());
  }
}
