package io.uiqa.audit.boundary;

import io.uiqa.audit.boundary.rule.BoundaryEvidence;
import io.uiqa.audit.shared.cases.CasePlan;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.Resending;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.finding.NotChecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the boundary audit sends to each operation. */
final class BoundaryPlan implements CasePlan<BoundaryEvidence> {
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
  public List<RequestCase> cases(CaseSender bench) {
    List<RequestCase> cases = new ArrayList<>();
    for (Slot slot : bench.slots()) {
      List<Variant> variants = LimitValues.of(slot, bench.shop().takeTurns(TURNS_PER_FIELD));
      if (!slot.filled() && !variants.isEmpty()) {
        bench.ordinary(slot).ifPresent(cases::add);
      }
      variants.forEach(variant -> bench.caseOf(slot, variant).ifPresent(cases::add));
    }
    return cases;
  }

  @Override
  public BoundaryEvidence probe(CaseSender bench, List<SentCase> sent) {
    Resending confirmation = Resending.ofFailures(bench);
    List<SentCase> trials = new ArrayList<>(confirmation.of(sent));
    List<BoundaryEvidence.HiddenLimit> hidden = LimitSearch.in(bench, confirmation, trials);
    if (!skipped.contains(Family.PAIRS)) {
      trials.addAll(confirmation.of(bench.run(Pairs.of(trials))));
    }
    Consumer<String> gaps =
        reason -> notChecked.add(new NotChecked(bench.subject().name(), reason));
    anyChecked = true;
    anyRate |= bench.subject().endpoint().terms().rateLimit().isPresent();
    return new BoundaryEvidence(
        bench.subject(),
        bench.valid(),
        List.copyOf(trials),
        hidden,
        skipped.contains(Family.PAGINATION) ? Optional.empty() : PageWalker.walk(bench, gaps),
        skipped.contains(Family.RATES) ? Optional.empty() : RateBursts.send(bench, gaps));
  }

  @Override
  public BoundaryEvidence unreached(CaseSender bench, SentCase valid) {
    return new BoundaryEvidence(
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
