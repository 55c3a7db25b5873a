package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

final class SkeletonMismatch extends LoadingRule {

  /** Anything smaller is a spinner or a bar. */
  private static final double LEAST_SHARE = 0.01;

  SkeletonMismatch() {
    super(
        "skeleton-mismatch",
        Severity.MINOR,
        "On screen, the content differs from its skeleton by more than 15% in width, 25% in"
            + " height or 20 px in position.",
        "Build the skeleton from the content's own layout, with as many rows as usually come.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    Moment waiting = loading.answered().waiting();
    Moment done = loading.answered().settled();
    List<Mark> bones =
        waiting.onScreen(loading.sureIndicators()).stream()
            .filter(SkeletonMismatch::isBone)
            .toList();
    if (bones.size() < 2
        || bones.stream().mapToDouble(mark -> mark.area().size()).sum()
            < LEAST_SHARE * waiting.seen().viewport().size()) {
      return Optional.empty();
    }
    for (Appearance.Node frame :
        waiting
            .seen()
            .around(bones)
            .map(node -> waiting.seen().lineage(node.key()))
            .orElse(List.of())) {
      Optional<Area> content =
          done.seen()
              .node(frame.key())
              .filter(same -> same.kind().equals(frame.kind()))
              .flatMap(same -> extent(done.seen(), same, loading.arrivals()));
      Optional<Area> skeleton = extent(waiting.seen(), frame, bones);
      if (content.isPresent() && skeleton.isPresent()) {
        return difference(skeleton.get(), content.get(), loading.limits())
            .map(
                how ->
                    flaw(waiting, "The skeleton for %s %s.".formatted(loading.request(), how))
                        .at(waiting.nameOf(bones)));
      }
    }
    return Optional.empty();
  }

  private static boolean isBone(Mark mark) {
    return mark.is(Mark.Trait.BARE)
        && mark.is(Mark.Trait.FILLED)
        && !mark.is(Mark.Trait.SPINS)
        && !mark.is(Mark.Trait.VEIL)
        && mark.range() == null;
  }

  /** What the frame's children that hold these marks take up of the screen. */
  private static Optional<Area> extent(Appearance seen, Appearance.Node frame, List<Mark> marks) {
    return marks.stream()
        .flatMap(mark -> seen.lineage(mark.key()).stream())
        .filter(node -> node.parent() == frame.key())
        .map(Appearance.Node::area)
        .filter(area -> area.overlap(seen.viewport()) > 0)
        .reduce(Area::union)
        .map(area -> area.within(seen.viewport()));
  }

  private static Optional<String> difference(Area skeleton, Area content, LoadingLimits limits) {
    double offset =
        Math.max(Math.abs(skeleton.x() - content.x()), Math.abs(skeleton.y() - content.y()));
    if (Math.abs(skeleton.width() - content.width()) > limits.skeletonWidth() * content.width()
        || Math.abs(skeleton.height() - content.height())
            > limits.skeletonHeight() * content.height()) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "is %.0fx%.0f px on screen, and its content %.0fx%.0f px",
              skeleton.width(),
              skeleton.height(),
              content.width(),
              content.height()));
    }
    return offset > limits.skeletonOffset()
        ? Optional.of("stands " + Math.round(offset) + " px away from its content")
        : Optional.empty();
  }
}
