package io.uiqa.audit.responsive;

import io.uiqa.api.Severity;
import io.uiqa.audit.responsive.rule.Flaw;
import io.uiqa.audit.responsive.rule.NarrowRange;
import io.uiqa.model.finding.WidthRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks what geometry or a resized page leaves in doubt, before it becomes a finding. */
final class Confirmation {
  private static final int MOST_LOADS = 6;

  private final Stage stage;
  private final Judge judge;
  private final Photographer photographer;
  private final List<Glance> loaded = new ArrayList<>();
  private int unconfirmed;

  Confirmation(Stage stage, Judge judge, Photographer photographer) {
    this.stage = stage;
    this.judge = judge;
    this.photographer = photographer;
  }

  /** How many possible faults were left out for want of loads. */
  int unconfirmed() {
    return unconfirmed;
  }

  List<Trace> confirmed(List<Trace> traces) {
    List<Trace> byWidth =
        traces.stream()
            .sorted(Comparator.comparingInt(trace -> trace.best().glance().screen().width()))
            .toList();
    Set<Trace> kept =
        byWidth.stream()
            .filter(trace -> showsOnLoad(trace) && showsInPixels(trace))
            .collect(Collectors.toSet());
    return traces.stream().filter(kept::contains).toList();
  }

  /**
   * On a page that scripts lay out, a major fault must also be there for a visitor who arrives at
   * that width.
   */
  private boolean showsOnLoad(Trace trace) {
    Trace.Sight best = trace.best();
    if (stage.isResizable()
        || best.flaw().severity() != Severity.MAJOR
        || trace.rule().equals(NarrowRange.RULE)
        || trace.sights().anyMatch(sight -> sight.glance().isFresh() && !sight.flaw().slight())) {
      return true;
    }
    List<WidthRange> ranges = trace.ranges();
    Optional<Glance> known =
        loaded.stream()
            .filter(
                glance ->
                    glance.screen().equals(best.glance().screen())
                        || ranges.stream()
                            .anyMatch(range -> range.contains(glance.screen().width())))
            .findFirst();
    if (known.isEmpty() && loaded.size() >= MOST_LOADS) {
      unconfirmed++;
      return false;
    }
    Glance fresh =
        known.orElseGet(
            () -> {
              loaded.add(judge.glance(stage.load(best.glance().screen())));
              return loaded.get(loaded.size() - 1);
            });
    return trace.sights().anyMatch(sight -> fresh.has(Glance.Topic.of(sight.flaw())));
  }

  private boolean showsInPixels(Trace trace) {
    Trace.Sight best = trace.best();
    if (best.flaw().proof() != Flaw.Proof.PIXELS) {
      return true;
    }
    stage.show(best.glance().screen());
    return photographer.confirmsByPixels(best.flaw());
  }
}
