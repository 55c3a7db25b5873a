package io.uiqa.audit.shared.requests;

import io.uiqa.model.network.Reply;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Optional;
import java.util.Set;

/** Fails a request that a page waits for, and watches what the page then says. */
public record FailingRequest(
    Recorder recorder,
    HeldRequest held,
    MessageReader reader,
    UsualTexts usual,
    ErrorFormat format) {
  /** How long a page gets to say something, until it is known to be quick. */
  public static final long LONGEST_SILENCE_MS = 9000;

  private static final String NO_ANSWER = "No answer";

  /** From a fresh page. Gives nothing when the action no longer causes the request. */
  public Optional<MessageWatch.Outcome> fail(Provocation failure, long patience) {
    if (!held.leaveUnanswered()) {
      return Optional.empty();
    }
    Optional<MessageWatch.Outcome> gaveUp =
        failure == Provocation.TIMEOUT ? awaitTimeout(Long.MAX_VALUE) : Optional.empty();
    return gaveUp.or(() -> Optional.of(inject(failure, patience).finish()));
  }

  /** Gives what the page says if it gives up by itself, in its time and before {@code latest}. */
  Optional<MessageWatch.Outcome> awaitTimeout(long latest) {
    long end = Math.min(latest, recorder.recording().waiting().at() + reader.options().timeout());
    MessageWatch watch = watch(Provocation.TIMEOUT, NO_ANSWER, 0);
    Optional<MessageWatch.Outcome> said = Optional.empty();
    while (said.isEmpty() && recorder.now() < end) {
      recorder.lookAt(Math.min(end, recorder.now() + HeldRequest.BETWEEN_LOOKS));
      said = watch.glance();
    }
    return said;
  }

  MessageWatch inject(Provocation failure, long patience) {
    if (failure.status() != 0) {
      Reply reply = format.replyFor(failure);
      MessageWatch watch = watch(failure, reply.status() + " " + reply.body(), patience);
      held.answer(Verb.ANSWER, reply);
      return watch;
    }
    MessageWatch watch = watch(failure, NO_ANSWER, patience);
    if (failure == Provocation.OFFLINE) {
      recorder.session().perform(Step.of(Verb.GO_OFFLINE));
    }
    held.end(Verb.REFUSE);
    return watch;
  }

  private MessageWatch watch(Provocation failure, String injected, long patience) {
    return reader.watch(failure, usual, false).after(injected, patience, this::lookAround);
  }

  private Reaction lookAround(Reaction reaction) {
    Set<Reaction.Fact> facts =
        reader.asksToSignIn() ? Set.of(Reaction.Fact.ASKS_TO_SIGN_IN) : Set.of();
    return reader.illustrate(
        reaction
            .concluded(reaction.messages(), facts)
            .with(Reaction.Aftermath.wiping(held.wiped())));
  }
}
