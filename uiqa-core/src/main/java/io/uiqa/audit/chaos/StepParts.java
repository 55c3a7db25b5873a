package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.rule.MemoryLeak;
import io.uiqa.audit.chaos.rule.WriteIntents;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.page.Memory;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the page showed between the parts of one step, and the detail that follows from it. */
final class StepParts {
  /** The first rounds of a repeat fill caches. */
  private static final int WARM_UP = 2;

  private final Step step;
  private final List<Exchange> newestFirst;
  private final List<PageAtRest> pages = new ArrayList<>();
  private final List<Memory> memory = new ArrayList<>();

  /**
   * @param exchanges those so far, before the step is taken
   */
  StepParts(Step step, List<Exchange> exchanges) {
    this.step = step;
    this.newestFirst = new ArrayList<>(exchanges.stream().filter(Exchange::isHeld).toList());
    Collections.reverse(newestFirst);
  }

  /** Gives whether a further part would tell more. One round without growth clears a repeat. */
  boolean add(PageAtRest page, Supplier<Memory> measure) {
    pages.add(page);
    if (step.verb() == Verb.REPEAT && pages.size() >= WARM_UP) {
      memory.add(measure.get());
    }
    return memory.size() < 2 || MemoryLeak.leak(memory).isPresent();
  }

  Optional<StepDetail> detail(Network network, RequestNames names) {
    return switch (step.verb()) {
      case REPEAT -> pages.size() < step.number(1, 100) ? Optional.empty() : Optional.of(growth());
      case RELEASE_REVERSED -> race(network, names);
      case SIGN_OUT_ELSEWHERE -> pages.stream().findFirst().map(StepDetail.SignedOut::new);
      default -> Optional.empty();
    };
  }

  private StepDetail growth() {
    return new StepDetail.Growth(
        memory, pages.stream().skip(WARM_UP - 1).map(PageAtRest::elements).toList());
  }

  /** That of the oldest response whose request was sent again before it arrived. */
  private Optional<StepDetail> race(Network network, RequestNames names) {
    List<String> all = newestFirst.stream().map(one -> names.of(one.request())).toList();
    for (int older = Math.min(all.size() - 1, pages.size()); older > 0; older--) {
      int newer = all.indexOf(all.get(older));
      if (newer < older && !WriteIntents.records(newestFirst.get(older).request())) {
        String olderBody = network.bodyOf(newestFirst.get(older)).orElse("");
        String newerBody = network.bodyOf(newestFirst.get(newer)).orElse("");
        return Optional.of(
            new StepDetail.Race(all.get(older), olderBody, newerBody, pages.get(older - 1)));
      }
    }
    return Optional.empty();
  }
}
