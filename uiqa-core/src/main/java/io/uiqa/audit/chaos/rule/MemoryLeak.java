package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.model.page.Ability;
import io.uiqa.model.page.Memory;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Its measure also tells when further repeats are needless. */
public final class MemoryLeak extends ChaosRule {

  private static final int NODES = 10;
  private static final int LISTENERS = 1;
  private static final int BYTES = 200_000;

  MemoryLeak() {
    super(
        "chaos/memory-leak",
        Severity.MINOR,
        "Nodes, listeners or the heap grow with every repeat of two steps, after garbage"
            + " collection, while the page looks the same.",
        "Remove the listeners, timers and references that the first step adds when the second"
            + " undoes it.");
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.MEMORY);
  }

  @Override
  public Stream<ChaosFailure> judge(StepEvidence seen) {
    return seen.detail(StepDetail.Growth.class).stream()
        // A page that shows more with each repeat is meant to hold more.
        .filter(growth -> growth.elements().stream().distinct().count() == 1)
        .flatMap(growth -> leak(growth.memory()).stream())
        .map(leak -> describe(seen, leak));
  }

  private ChaosFailure describe(StepEvidence seen, String leak) {
    List<Step> cycle = seen.taken().subList(seen.taken().size() - 3, seen.taken().size() - 1);
    String cause = (seen.after().place() + " " + cycle.get(0).target()).replaceAll("\\d+", "0");
    return failure(
        seen,
        cause,
        "Each time after %s and %s, the page holds on to %s."
            .formatted(cycle.get(0), cycle.get(1), leak));
  }

  /** What each measurement has above the one before, if that is a leak's worth. */
  public static Optional<String> leak(List<Memory> memory) {
    long nodes = leastGrowth(memory, Memory::nodes);
    long listeners = leastGrowth(memory, Memory::listeners);
    long bytes = leastGrowth(memory, Memory::heapBytes);
    if (nodes >= NODES) {
      return Optional.of(nodes + " more nodes");
    }
    if (listeners >= LISTENERS) {
      return Optional.of(listeners + (listeners == 1 ? " more listener" : " more listeners"));
    }
    return bytes >= BYTES ? Optional.of(bytes / 1000 + " kB more memory") : Optional.empty();
  }

  private static long leastGrowth(List<Memory> memory, ToLongFunction<Memory> measure) {
    return IntStream.range(1, memory.size())
        .mapToLong(
            at -> measure.applyAsLong(memory.get(at)) - measure.applyAsLong(memory.get(at - 1)))
        .min()
        .orElse(0);
  }
}
