package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Shift;
import io.uiqa.model.page.Ability;
import io.uiqa.model.step.Element;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

final class LayoutShift extends LoadingRule {

  private static final long LONGEST_GAP = 1000;
  private static final long LONGEST_WINDOW = 5000;

  LayoutShift() {
    super(
        "layout-shift",
        Severity.MAJOR,
        "When the data arrives, the page shifts by a cumulative layout shift of more than 0.1.",
        "Keep room for the content while it loads, with a skeleton or a min-height of its size.");
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.INTERCEPTION, Ability.EARLY_SCRIPTS, Ability.LAYOUT_SHIFTS);
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    List<Shift> window = worstWindow(loading.answered().shifts());
    // A shift that the answer has no part in would come without it too.
    if (scoreOf(window) <= loading.limits().maxShift() || loading.arrivals().isEmpty()) {
      return Optional.empty();
    }
    Shift worst = Collections.max(window, Comparator.comparingDouble(Shift::score));
    Optional<Element> moved = Optional.ofNullable(worst.moved());
    return Optional.of(
        flaw(
                loading.answered().settled(),
                String.format(
                    Locale.ROOT,
                    "When %s is answered, %s moves by %d px: a layout shift of %.2f.",
                    loading.request(),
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
