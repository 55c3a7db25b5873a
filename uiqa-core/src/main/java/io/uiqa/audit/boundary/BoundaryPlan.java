package io.uiqa.audit.boundary;

import io.uiqa.audit.boundary.rule.Survey;
import io.uiqa.audit.shared.campaign.Plan;
import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Case;
import io.uiqa.audit.shared.probe.Confirmation;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Limits;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.finding.NotChecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the boundary audit sends to each operation. */
final class BoundaryPlan implements Plan<Survey> {
  /** More than any field has cases. */
  private static final int TURNS_PER_FIELD = 64;

  private final List<Family> skipped;
  private final List<NotChecked> notChecked = new ArrayList<>();
  private boolean anyChecked;
  private boolean anyRate;

  BoundaryPlan(List<Family> skipped) {
    this.skipped = skipped;
  }

  @Override
  public List<Case> cases(Bench bench) {
    List<Case> cases = new ArrayList<>();
    for (Slot slot : bench.slots()) {
      List<Variant> variants = Limits.of(slot, bench.shop().takeTurns(TURNS_PER_FIELD));
      if (!slot.filled() && !variants.isEmpty()) {
        bench.ordinary(slot).ifPresent(cases::add);
      }
      variants.forEach(variant -> bench.caseOf(slot, variant).ifPresent(cases::add));
    }
    return cases;
  }

  @Override
  public Survey probe(Bench bench, List<Trial> sent) {
    Confirmation confirmation = Confirmation.ofFailures(bench);
    List<Trial> trials = new ArrayList<>(confirmation.of(sent));
    List<Survey.HiddenLimit> hidden = LimitSearch.in(bench, confirmation, trials);
    if (!skipped.contains(Family.PAIRS)) {
      trials.addAll(confirmation.of(bench.run(Pairs.of(trials))));
    }
    Consumer<String> gaps =
        reason -> notChecked.add(new NotChecked(bench.subject().name(), reason));
    anyChecked = true;
    anyRate |= bench.subject().endpoint().terms().rateLimit().isPresent();
    return new Survey(
        bench.subject(),
        bench.valid(),
        List.copyOf(trials),
        hidden,
        skipped.contains(Family.PAGINATION) ? Optional.empty() : PageWalker.walk(bench, gaps),
        skipped.contains(Family.RATES) ? Optional.empty() : Bursts.send(bench, gaps));
  }

  @Override
  public Survey unreached(Bench bench, Trial valid) {
    return new Survey(
        bench.subject(), valid, List.of(), List.of(), Optional.empty(), Optional.empty());
  }

  @Override
  public List<NotChecked> notChecked() {
    if (anyChecked && !anyRate && !skipped.contains(Family.RATES)) {
      notChecked.add(
          new NotChecked("boundary/rate-limit", "No rateLimit is declared in endpoints"));
    }
    return notChecked;
  }
}
