package io.uiqa.maven;

import io.uiqa.config.Log;
import io.uiqa.model.finding.Results;
import io.uiqa.run.Audits;
import io.uiqa.run.Build;
import io.uiqa.run.Configuration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;

/**
 * Audit goals that follow each other with the same parameters. The first does the work of all, so
 * that they share the app map, the browser and the time budget.
 *
 * @param shared what Maven keeps for one module and one build
 */
record Convoy(MojoExecution current, Apps apps, Map<String, Object> shared) {
  /** Whether an earlier goal has done this one's work. */
  boolean isDone() {
    return shared.remove(keyOf(current)) != null;
  }

  /** Runs {@code own}, or else the {@code audits} parameter, and the goals that can go with it. */
  Results lead(Build build, Optional<String> own, Plan plan, Log log) {
    Configuration configuration = apps.of(current.getExecutionId());
    if (own.isEmpty() || configuration.replays()) {
      return build.audit(own);
    }
    List<String> ids = new Audits().ids();
    List<MojoExecution> followers =
        plan.next().stream()
            .takeWhile(
                step ->
                    ids.contains(step.getGoal())
                        && apps.of(step.getExecutionId()).equals(configuration))
            .toList();
    List<String> all =
        Stream.concat(own.stream(), followers.stream().map(MojoExecution::getGoal))
            .distinct()
            .toList();
    if (all.size() > 1) {
      log.info(
          "These goals have the same parameters, and run together now: " + String.join(", ", all));
    }
    Results results = build.audit(all);
    followers.forEach(step -> shared.put(keyOf(step), true));
    return results;
  }

  private static String keyOf(MojoExecution step) {
    return "uiqa.done " + step.getGoal() + " " + step.getExecutionId();
  }
}
