package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;

final class BlocksPage implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/blocks-page",
          Severity.MINOR,
          "A section whose data has arrived waits for an unrelated request, or a partial update"
              + " blocks the whole page.",
          "Give each section its own busy state, and show it as soon as its own data is there.");

  /** A shorter text may be in any response by chance. */
  private static final int SHORTEST_QUOTE = 8;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    return veils(reading).or(() -> withholds(reading));
  }

  private static Optional<Flaw> veils(Reading reading) {
    Take take = reading.answered();
    Area viewport = take.waiting().seen().viewport();
    List<Mark> veils =
        reading.indicators().stream()
            .filter(
                mark ->
                    mark.is(Mark.Trait.VEIL)
                        && mark.area().overlap(viewport) > 0.9 * viewport.size())
            .toList();
    boolean partial =
        reading.arrivals().stream()
            .map(Mark::area)
            .reduce(Area::union)
            .filter(area -> area.overlap(viewport) < viewport.size() / 3)
            .isPresent();
    return veils.isEmpty() || !partial || reading.opensView() || reading.operation().writes()
        ? Optional.empty()
        : Optional.of(
            Flaw.of(
                    RULE,
                    take.waiting(),
                    "%s updates a small part of the page, but blocks all of it."
                        .formatted(Say.request(reading)))
                .blaming(take.waiting().nameOf(veils)));
  }

  private static Optional<Flaw> withholds(Reading reading) {
    Evidence.Bodies bodies = reading.evidence().bodies();
    Appearance done = reading.answered().settled().seen();
    // Before an app has started, its requests are all needed, and none belongs to a section.
    boolean started =
        reading.answered().waiting().seen().marks().stream()
                .filter(mark -> mark.isText() && !reading.indicators().contains(mark))
                .count()
            > 1;
    return !started
        ? Optional.empty()
        : bodies.others().entrySet().stream()
            .filter(
                other -> {
                  List<Mark> theirs = quoted(reading, other.getValue(), bodies.own());
                  Optional<Appearance.Node> section = done.around(theirs);
                  Optional<Appearance.Node> own =
                      done.around(quoted(reading, bodies.own(), other.getValue()));
                  return theirs.size() >= 2
                      && section.isPresent()
                      && own.isPresent()
                      && !done.lineage(own.get().key()).contains(section.get())
                      && !done.lineage(section.get().key()).contains(own.get());
                })
            .findFirst()
            .map(
                other ->
                    Flaw.of(
                        RULE,
                        reading.answered().waiting(),
                        "The data of %s has arrived, but is not shown until %s is answered too."
                            .formatted(other.getKey(), Say.request(reading))));
  }

  /** The arrivals whose text comes from one response and not from the other. */
  private static List<Mark> quoted(Reading reading, String source, String other) {
    return reading.arrivals().stream()
        .filter(mark -> mark.isText() && mark.look().length() >= SHORTEST_QUOTE)
        .limit(200)
        .filter(mark -> source.contains(mark.look()) && !other.contains(mark.look()))
        .toList();
  }
}
