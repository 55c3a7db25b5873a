package io.uiqa.audit.errors.grade;

import java.util.List;
import java.util.Optional;

/**
 * How one message did.
 *
 * @param ungraded why its wording is not graded, if it is not
 * @param approved whether the user has approved its wording
 * @param banned the user's banned phrases that it holds
 */
public record Marking(
    List<Loss> losses, Optional<String> ungraded, boolean approved, List<String> banned) {

  public List<Loss> lossesIn(Dimension dimension) {
    return losses.stream().filter(loss -> loss.dimension() == dimension).toList();
  }

  public Optional<Integer> score(Dimension dimension) {
    int lost = lossesIn(dimension).stream().mapToInt(Loss::points).sum();
    return ungraded.isPresent() && dimension.isWording() && lost == 0
        ? Optional.empty()
        : Optional.of(Math.max(0, Dimension.FULL - lost));
  }

  /** A leak is an F in any language. */
  public Optional<Grade> grade() {
    Grade cap = losses.stream().map(Loss::cap).reduce(Grade.A, Grade::atBest);
    if (ungraded.isPresent()) {
      return Optional.of(cap).filter(Grade.F::equals);
    }
    List<Dimension> all = List.of(Dimension.values());
    int points = all.stream().mapToInt(dimension -> score(dimension).orElseThrow()).sum();
    return Optional.of(Grade.of(points, all.size() * Dimension.FULL).atBest(cap));
  }
}
