package io.uiqa.audit.chaos.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Scene;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.page.Memory;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

final class MemoryLeak implements ChaosRule {
  static final RuleDescription RULE =
      new RuleDescription(
          "chaos/memory-leak",
          Severity.MINOR,
          "Nodes, listeners or the heap grow with every repeat of two steps, after garbage"
              + " collection, while the page looks the same.",
          "Remove the listeners, timers and references that the first step adds when the second"
              + " undoes it.");

  private static final int NODES = 10;
  private static final int LISTENERS = 1;
  private static final int BYTES = 200_000;

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public List<Failure> judge(Scene scene) {
    return scene.detail(Detail.Growth.class).stream()
        // A page that shows more with each repeat is meant to hold more.
        .filter(growth -> growth.elements().stream().distinct().count() == 1)
        .flatMap(growth -> leak(growth.memory()).stream())
        .map(leak -> failure(scene, leak))
        .toList();
  }

  private static Failure failure(Scene scene, String leak) {
    List<Step> cycle = scene.moves().subList(scene.moves().size() - 3, scene.moves().size() - 1);
    String cause = (scene.after().place() + " " + cycle.get(0).target()).replaceAll("\\d+", "0");
    return Failure.of(
        RULE,
        scene,
        cause,
        "Each time after %s and %s, the page holds on to %s."
            .formatted(cycle.get(0), cycle.get(1), leak));
  }

  static Optional<String> leak(List<Memory> memory) {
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
