package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class DefaultPage extends ErrorRule {

  DefaultPage() {
    super(
        "default-page",
        Severity.MAJOR,
        "The user gets the stock error page of the server, the framework or the browser.",
        "Give the app an error page of its own, which says what happened and links to a way on.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .reactions()
        // That the page is broken is the one finding there.
        .filter(place -> place.reaction().provocation() != Provocation.PLAIN_VISIT)
        .flatMap(
            place ->
                place
                    .reaction()
                    .stockPageOf()
                    .or(
                        () ->
                            Optional.of("the browser")
                                .filter(any -> place.reaction().has(Fact.BROWSERS_PAGE)))
                    .map(
                        owner ->
                            new ErrorFlaw(
                                severity(),
                                owner,
                                "%s, the user gets the stock error page of %s."
                                    .formatted(Sentences.when(List.of(place)), owner),
                                place.quoting()))
                    .stream());
  }
}
