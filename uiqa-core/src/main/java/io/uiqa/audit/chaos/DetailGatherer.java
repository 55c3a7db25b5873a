package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.rule.MemoryLeak;
import io.uiqa.audit.chaos.rule.WriteIntents;
import io.uiqa.model.experiment.RoughUse;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.page.Memory;
import io.uiqa.model.step.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Looks at the page between the parts of one step. */
interface DetailGatherer {
  /** For a step that has no parts. */
  DetailGatherer NONE = new DetailGatherer() {};

  /** Gives whether a further part would tell more. */
  default boolean afterPart(Supplier<PageAtRest> page) {
    return true;
  }

  default Optional<StepDetail> detail() {
    return Optional.empty();
  }

  static DetailGatherer of(Step step, Session session, RoughUse rough, RequestNames names) {
    return switch (step.verb()) {
      case REPEAT -> new OfGrowth(rough, step.number(1, 100));
      case RELEASE_REVERSED -> new OfRace(session.network(), names);
      case SIGN_OUT_ELSEWHERE -> new OfOtherTab();
      default -> NONE;
    };
  }

  /** Measures the memory after each round of a repeat. */
  final class OfGrowth implements DetailGatherer {
    /** The first rounds fill caches. */
    private static final int WARM_UP = 2;

    private final RoughUse rough;
    private final int rounds;
    private final List<Memory> memory = new ArrayList<>();
    private final List<Integer> elements = new ArrayList<>();
    private int round;

    private OfGrowth(RoughUse rough, int rounds) {
      this.rough = rough;
      this.rounds = rounds;
    }

    /** One round without growth clears the cycle. */
    @Override
    public boolean afterPart(Supplier<PageAtRest> page) {
      if (++round >= WARM_UP) {
        elements.add(page.get().elements());
        memory.add(rough.memory());
      }
      return memory.size() < 2 || MemoryLeak.leak(memory).isPresent();
    }

    @Override
    public Optional<StepDetail> detail() {
      return round < rounds
          ? Optional.empty()
          : Optional.of(new StepDetail.Growth(memory, elements));
    }
  }

  /** Keeps the page as it is just before the oldest of two competing responses arrives. */
  final class OfRace implements DetailGatherer {
    private final Network network;
    private final RequestNames names;
    private final List<Exchange> newestFirst;
    private int older;
    private int newer;
    private int arrived;
    private Optional<PageAtRest> between = Optional.empty();

    private OfRace(Network network, RequestNames names) {
      this.network = network;
      this.names = names;
      this.newestFirst =
          new ArrayList<>(network.exchanges().stream().filter(Exchange::isHeld).toList());
      Collections.reverse(newestFirst);
      List<String> all = newestFirst.stream().map(one -> names.of(one.request())).toList();
      for (int at = 0; at < all.size(); at++) {
        if (all.indexOf(all.get(at)) < at && !WriteIntents.records(newestFirst.get(at).request())) {
          older = at;
          newer = all.indexOf(all.get(at));
        }
      }
    }

    @Override
    public boolean afterPart(Supplier<PageAtRest> page) {
      if (++arrived == older) {
        between = Optional.of(page.get());
      }
      return true;
    }

    @Override
    public Optional<StepDetail> detail() {
      return between.map(
          page ->
              new StepDetail.Race(
                  names.of(newestFirst.get(older).request()), bodyOf(older), bodyOf(newer), page));
    }

    private String bodyOf(int at) {
      return network.bodyOf(newestFirst.get(at)).orElse("");
    }
  }

  /** Keeps what the tab shows in which the user has signed out. */
  final class OfOtherTab implements DetailGatherer {
    private Optional<StepDetail> detail = Optional.empty();

    @Override
    public boolean afterPart(Supplier<PageAtRest> page) {
      detail = Optional.of(new StepDetail.SignedOut(page.get()));
      return true;
    }

    @Override
    public Optional<StepDetail> detail() {
      return detail;
    }
  }
}
