package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Recording;
import io.uiqa.audit.shared.requests.RequestEvidence;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;

final class BlocksPage extends LoadingRule {

  /** A shorter text may be in any response by chance. */
  private static final int SHORTEST_QUOTE = 8;

  BlocksPage() {
    super(
        "blocks-page",
        Severity.MINOR,
        "A section whose data has arrived waits for an unrelated request, or a partial update"
            + " blocks the whole page.",
        "Give each section its own busy state, and show it as soon as its own data is there.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    return veils(loading).or(() -> withholds(loading));
  }

  private Optional<LoadingFlaw> veils(Loading loading) {
    Recording recording = loading.answered();
    Area viewport = recording.waiting().seen().viewport();
    List<Mark> veils =
        loading.indicators().stream()
            .filter(
                mark ->
                    mark.is(Mark.Trait.VEIL)
                        && mark.area().overlap(viewport) > 0.9 * viewport.size())
            .toList();
    boolean partial =
        loading.arrivals().stream()
            .map(Mark::area)
            .reduce(Area::union)
            .filter(area -> area.overlap(viewport) < viewport.size() / 3)
            .isPresent();
    return veils.isEmpty() || !partial || loading.opensView() || loading.operation().writes()
        ? Optional.empty()
        : Optional.of(
            flaw(
                    recording.waiting(),
                    "%s updates a small part of the page, but blocks all of it."
                        .formatted(loading.request()))
                .blaming(recording.waiting().nameOf(veils)));
  }

  private Optional<LoadingFlaw> withholds(Loading loading) {
    RequestEvidence.Bodies bodies = loading.evidence().bodies();
    Appearance done = loading.answered().settled().seen();
    // Before an app has started, its requests are all needed, and none belongs to a section.
    boolean started =
        loading.answered().waiting().seen().marks().stream()
                .filter(mark -> mark.isText() && !loading.indicators().contains(mark))
                .count()
            > 1;
    return !started
        ? Optional.empty()
        : bodies.others().entrySet().stream()
            .filter(
                other -> {
                  List<Mark> theirs = quoted(loading, other.getValue(), bodies.own());
                  Optional<Appearance.Node> section = done.around(theirs);
                  Optional<Appearance.Node> own =
                      done.around(quoted(loading, bodies.own(), other.getValue()));
                  return theirs.size() >= 2
                      && section.isPresent()
                      && own.isPresent()
                      && !done.lineage(own.get().key()).contains(section.get())
                      && !done.lineage(section.get().key()).contains(own.get());
                })
            .findFirst()
            .map(
                other ->
                    flaw(
                        loading.answered().waiting(),
                        "The data of %s has arrived, but is not shown until %s is answered too."
                            .formatted(other.getKey(), loading.request())));
  }

  /** The arrivals whose text comes from one response and not from the other. */
  private static List<Mark> quoted(Loading loading, String source, String other) {
    return loading.arrivals().stream()
        .filter(mark -> mark.isText() && mark.look().length() >= SHORTEST_QUOTE)
        .limit(200)
        .filter(mark -> source.contains(mark.look()) && !other.contains(mark.look()))
        .toList();
  }
}
