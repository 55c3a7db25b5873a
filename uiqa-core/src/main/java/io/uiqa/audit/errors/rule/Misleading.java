package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Message;
import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.audit.shared.requests.Provocation;
import io.uiqa.audit.shared.requests.Reaction;
import io.uiqa.audit.shared.requests.Reaction.Fact;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class Misleading extends ErrorRule {

  Misleading() {
    super(
        "misleading",
        Severity.MAJOR,
        "The page names the wrong cause: an outage is shown as a wrong password, as bad input, as"
            + " something that does not exist, as an empty list, or as success. Minor when the page"
            + " of a record that does not exist says so only for a moment.",
        "Tell failures apart by their status. When the server fails or cannot be reached, say so,"
            + " and offer a way to try again.");
  }

  @Override
  public Stream<ErrorFlaw> judge(MessageReview review) {

    Stream<ErrorFlaw> pretences =
        Stream.of(Pretence.values())
            .flatMap(
                pretence ->
                    review
                        .bySubject(place -> pretenceOf(place).equals(Optional.of(pretence)))
                        .map(places -> flawOf(review, pretence, places)));
    return Stream.concat(
        pretences,
        review.reactions().filter(Misleading::endsAsEmptyRecord).map(Misleading::emptyRecord));
  }

  /** With no message at all, it is a silent failure. */
  private static boolean endsAsEmptyRecord(ErrorPlace place) {
    return place.reaction().has(Fact.EMPTY_RECORD) && !place.reaction().messages().isEmpty();
  }

  private static ErrorFlaw emptyRecord(ErrorPlace place) {
    Message passing = place.quoting().said();
    return new ErrorFlaw(
        Severity.MINOR,
        "empty record after " + passing.identity(),
        "%s, the page says %s for a moment, and then shows an empty record as if there were one."
            .formatted(Sentences.when(List.of(place)), Sentences.quoted(passing)),
        place.quoting());
  }

  private enum Pretence {
    SUCCESS("as it does on success"),
    EMPTY("as it does when the list is empty"),
    CREDENTIALS("as it does after a wrong password"),
    INPUT("as it does when the input is refused"),
    MISSING("as it does for something that does not exist"),
    SIGNED_OUT("as if the user were signed out");

    private final String comparison;

    Pretence(String comparison) {
      this.comparison = comparison;
    }
  }

  static boolean showsIn(ErrorPlace place) {
    return pretenceOf(place).isPresent();
  }

  private ErrorFlaw flawOf(MessageReview review, Pretence pretence, List<ErrorPlace> places) {
    ErrorPlace place = places.get(0);
    ErrorPlace first =
        place.reaction().messages().stream()
            .filter(message -> blameIn(message, place.evidence()).equals(Optional.of(pretence)))
            .findFirst()
            .map(place::about)
            .orElseGet(place::quoting);
    String deed =
        first
            .message()
            .map(message -> "says " + Sentences.quoted(message) + ",")
            .orElse(pretence == Pretence.SIGNED_OUT ? "asks to sign in," : "looks");
    return new ErrorFlaw(
        severity(),
        review.handlerOf(first) + " " + pretence,
        "%s, the page %s %s.".formatted(Sentences.when(places), deed, pretence.comparison),
        first);
  }

  private static Optional<Pretence> pretenceOf(ErrorPlace place) {
    Reaction reaction = place.reaction();
    if (reaction.has(Fact.LOOKS_SUCCESSFUL)) {
      return Optional.of(Pretence.SUCCESS);
    }
    if (!reaction.provocation().isOutage()) {
      return Optional.empty();
    }
    if (reaction.has(Fact.LOOKS_EMPTY)) {
      return Optional.of(Pretence.EMPTY);
    }
    if (reaction.has(Fact.ASKS_TO_SIGN_IN) && reaction.messages().isEmpty()) {
      return Optional.of(Pretence.SIGNED_OUT);
    }
    // A message that also speaks of the server or the connection leaves the cause open.
    if (reaction.messages().stream().anyMatch(message -> MessageCue.OUTAGE.isIn(message.text()))) {
      return Optional.empty();
    }
    return reaction.messages().stream()
        .flatMap(message -> blameIn(message, place.evidence()).stream())
        .findFirst();
  }

  /** The words alone prove nothing. The page must say the same where they are true. */
  private static Optional<Pretence> blameIn(Message message, ErrorEvidence evidence) {
    String text = message.text();
    boolean asRefused =
        evidence
            .saidUnder(Provocation.WRONG_SIGN_IN, Provocation.STATUS_401)
            .contains(message.identity());
    if (evidence.isSignIn()
        && asRefused
        && (MessageCue.CREDENTIALS.isIn(text) || MessageCue.INPUT.isIn(text))) {
      return Optional.of(Pretence.CREDENTIALS);
    }
    boolean asInvalid =
        evidence
            .saidUnder(Provocation.REAL, Provocation.STATUS_400, Provocation.STATUS_422)
            .contains(message.identity());
    if (evidence.action().purpose().sendsForm() && asInvalid && MessageCue.INPUT.isIn(text)) {
      return Optional.of(Pretence.INPUT);
    }
    boolean asMissing = evidence.saidUnder(Provocation.STATUS_404).contains(message.identity());
    return Optional.of(Pretence.MISSING).filter(any -> asMissing && MessageCue.MISSING.isIn(text));
  }
}
