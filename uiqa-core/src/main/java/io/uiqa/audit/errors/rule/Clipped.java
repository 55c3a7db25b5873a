package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Message.Trait;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.stream.Stream;

final class Clipped extends ErrorRule {

  Clipped() {
    super(
        "clipped",
        Severity.MAJOR,
        "A message is hidden or cut off at 320, 375 or 768 px.",
        "Let the message wrap, and keep its box inside the screen.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    return review
        .messages()
        .filter(
            place ->
                !place.said().clippedAt().isEmpty()
                    && place.said().is(Trait.SURE)
                    && !LeakedInternals.showsIn(place))
        .map(
            place ->
                new ErrorFlaw(
                    severity(),
                    place.component(),
                    "%s is hidden or cut off at %s px."
                        .formatted(
                            Sentences.quoted(place.said()),
                            Sentences.list(place.said().clippedAt())),
                    place,
                    narrowed(place)));
  }

  private static List<Step> narrowed(ErrorPlace place) {
    String size =
        place.said().clippedAt().get(0) + "x" + place.evidence().action().screen().height();
    return Stream.concat(place.reaction().steps().stream(), Stream.of(Step.of(Verb.RESIZE, size)))
        .toList();
  }
}
