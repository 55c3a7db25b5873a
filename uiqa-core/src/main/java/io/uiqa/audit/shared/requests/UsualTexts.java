package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Restlessness;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a page comes to show when nothing goes wrong.
 *
 * @param restless the elements whose text differs from one load to the next
 */
public record UsualTexts(Set<String> gists, Set<Integer> restless) {
  public static final UsualTexts NOTHING = new UsualTexts(Set.of(), Set.of());

  public static UsualTexts of(Set<String> gists) {
    return new UsualTexts(gists, Set.of());
  }

  /** What it shows with the real answer, less a refusal, and while it waits in vain. */
  public static UsualTexts of(
      Recording answered, Optional<Reaction> refusal, Recording unanswered) {
    List<String> refusing =
        refusal.stream()
            .flatMap(real -> real.messages().stream())
            .map(message -> answered.gistOf(message.text()))
            .toList();
    return new UsualTexts(
        Stream.concat(
                answered.newGists().stream()
                    .filter(gist -> refusing.stream().noneMatch(text -> text.contains(gist))),
                unanswered.newGists().stream().filter(gist -> !MessageCue.FAILURE.isIn(gist)))
            .collect(Collectors.toSet()),
        Restlessness.between(answered.waiting().seen(), unanswered.waiting().seen()).keys());
  }
}
