package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.evidence.Shift;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Element;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

final class LayoutShift implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/layout-shift",
          Severity.MAJOR,
          "When the data arrives, the page shifts by a cumulative layout shift of more than 0.1.",
          "Keep room for the content while it loads, with a skeleton or a min-height of its size.");

  private static final long LONGEST_GAP = 1000;
  private static final long LONGEST_WINDOW = 5000;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    List<Shift> window = worstWindow(reading.answered().aftermath().shifts());
    // A shift that the answer has no part in would come without it too.
    if (scoreOf(window) <= limits.maxShift() || reading.arrivals().isEmpty()) {
      return Optional.empty();
    }
    Shift worst = Collections.max(window, Comparator.comparingDouble(Shift::score));
    Optional<Element> moved = Optional.ofNullable(worst.moved());
    return Optional.of(
        Flaw.of(
                RULE,
                reading.answered().settled(),
                String.format(
                    Locale.ROOT,
                    "When %s is answered, %s moves by %d px: a layout shift of %.2f.",
                    Say.request(reading),
                    moved.map(Element::name).orElse("the content"),
                    worst.pixels(),
                    scoreOf(window)))
            .at(moved));
  }

  /** Session windows, as web-vitals defines them. */
  static List<Shift> worstWindow(List<Shift> shifts) {
    List<Shift> worst = List.of();
    int first = 0;
    for (int i = 0; i < shifts.size(); i++) {
      long at = shifts.get(i).at();
      if (i > 0
          && (at - shifts.get(i - 1).at() >= LONGEST_GAP
              || at - shifts.get(first).at() >= LONGEST_WINDOW)) {
        first = i;
      }
      List<Shift> window = shifts.subList(first, i + 1);
      worst = scoreOf(window) > scoreOf(worst) ? window : worst;
    }
    return worst;
  }

  private static double scoreOf(List<Shift> window) {
    return window.stream().mapToDouble(Shift::score).sum();
  }
}
