package io.uiqa.audit.errors.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.audit.errors.grade.Cue;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class Misleading implements ErrorRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "errors/misleading",
          Severity.MAJOR,
          "The page names the wrong cause: an outage is shown as a wrong password, as bad input, as"
              + " something that does not exist, as an empty list, or as success.",
          "Tell failures apart by their status. When the server fails or cannot be reached, say so,"
              + " and offer a way to try again.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Stream<Flaw> judge(Review review) {

    return Stream.of(Pretence.values())
        .flatMap(
            pretence ->
                review
                    .bySubject(place -> pretenceOf(place).equals(Optional.of(pretence)))
                    .map(places -> flawOf(review, pretence, places)));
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

  static boolean showsIn(Place place) {
    return pretenceOf(place).isPresent();
  }

  private static Flaw flawOf(Review review, Pretence pretence, List<Place> places) {
    Place first = places.get(0).quoting();
    String deed =
        first
            .message()
            .map(message -> "says " + Say.quoted(message) + ",")
            .orElse(pretence == Pretence.SIGNED_OUT ? "asks to sign in," : "looks");
    return new Flaw(
        RULE.severity(),
        review.handlerOf(first) + " " + pretence,
        "%s, the page %s %s.".formatted(Say.when(places), deed, pretence.comparison),
        first);
  }

  private static Optional<Pretence> pretenceOf(Place place) {
    Trial trial = place.trial();
    if (trial.has(Fact.LOOKS_SUCCESSFUL)) {
      return Optional.of(Pretence.SUCCESS);
    }
    if (!trial.provocation().isOutage()) {
      return Optional.empty();
    }
    if (trial.has(Fact.LOOKS_EMPTY)) {
      return Optional.of(Pretence.EMPTY);
    }
    if (trial.has(Fact.ASKS_TO_SIGN_IN) && trial.messages().isEmpty()) {
      return Optional.of(Pretence.SIGNED_OUT);
    }
    // A message that also speaks of the server or the connection leaves the cause open.
    if (trial.messages().stream().anyMatch(message -> Cue.OUTAGE.isIn(message.text()))) {
      return Optional.empty();
    }
    return trial.messages().stream()
        .flatMap(message -> blameIn(message, place.dossier()).stream())
        .findFirst();
  }

  /** The words alone prove nothing. The page must say the same where they are true. */
  private static Optional<Pretence> blameIn(Message message, Dossier dossier) {
    String text = message.text();
    boolean asRefused =
        dossier
            .saidUnder(Provocation.WRONG_SIGN_IN, Provocation.STATUS_401)
            .contains(message.identity());
    if (dossier.isSignIn() && asRefused && (Cue.CREDENTIALS.isIn(text) || Cue.INPUT.isIn(text))) {
      return Optional.of(Pretence.CREDENTIALS);
    }
    boolean asInvalid =
        dossier
            .saidUnder(Provocation.REAL, Provocation.STATUS_400, Provocation.STATUS_422)
            .contains(message.identity());
    if (dossier.action().purpose().sendsForm() && asInvalid && Cue.INPUT.isIn(text)) {
      return Optional.of(Pretence.INPUT);
    }
    boolean asMissing = dossier.saidUnder(Provocation.STATUS_404).contains(message.identity());
    return Optional.of(Pretence.MISSING).filter(any -> asMissing && Cue.MISSING.isIn(text));
  }
}
