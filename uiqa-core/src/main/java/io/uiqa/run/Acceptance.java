package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Log;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.Baseline;
import io.uiqa.model.finding.Gate;
import io.uiqa.model.finding.ModuleBaseline;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.report.BaselineFile;
import io.uiqa.report.OutputDirectory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The baseline of one goal: what it excuses, and how it is brought up to date. */
public final class Acceptance {
  private final BaselineFile file;
  private final OutputDirectory output;
  private final Host host;

  public Acceptance(Configuration configuration, Host host) {
    this.file = new BaselineFile(configuration.baselineFile(host.baseDirectory()));
    this.output = new OutputDirectory(configuration.resultsDirectory(host.baseDirectory()));
    this.host = host;
  }

  /** Fails now, rather than after an audit, if the file cannot be used. */
  void check() {
    file.read();
  }

  /** Applies the gate to what the baseline does not hold. */
  Results judge(Ledger ledger, Gate gate, long seed) {
    Optional<Baseline> saved;
    try {
      saved = file.read();
    } catch (UiqaException e) {
      Results faulted = ledger.judgedBy(gate, Baseline.EMPTY, seed, host.build());
      if (faulted.verdict().status() == Verdict.Status.ERROR) {
        return faulted;
      }
      throw e;
    }
    ModuleBaseline baseline = partOf(saved.orElse(Baseline.EMPTY));
    Results results = ledger.judgedBy(gate, baseline.own(), seed, host.build());
    Baseline.Review blank =
        new Baseline.Review(
            name(), saved.isPresent(), host.accept(), List.of(), List.of(), List.of());
    return results.reviewed(
        baseline.review(blank, results, gate),
        gate.idleIgnores(results.audits(), results.findings()));
  }

  public boolean hasResults() {
    return Files.exists(output.findings());
  }

  /** Accepts the last saved findings, and drops what their run has shown to be fixed. */
  public void accept() {
    Results results =
        output
            .read()
            .orElseThrow(
                () ->
                    new UiqaException(
                        "There are no findings to accept: %s is missing. Run the audit first, and no clean after it."
                            .formatted(output.findings())));
    if (results.verdict().status() == Verdict.Status.ERROR) {
      throw new UiqaException(
          "The last run could not do its work, so %s stays as it is. Cure this, and run the audit again: %s"
              .formatted(name(), String.join(" ", results.verdict().reasons())));
    }
    synchronized (Acceptance.class) {
      update(results);
    }
  }

  /** Modules that share the file may be built side by side, so one at a time does this. */
  private void update(Results results) {
    Optional<Baseline> saved = file.read();
    ModuleBaseline before = partOf(saved.orElse(Baseline.EMPTY));
    ModuleBaseline after = partOf(before.accepting(results));
    String holds = holdings(after);
    if (saved.isPresent() && after.equals(before)) {
      host.log().info("%s is up to date, and holds %s.".formatted(name(), holds));
      return;
    }
    file.write(after.whole());
    host.log()
        .info(
            "%s %s now holds %s. Commit it."
                .formatted(changes(before.own(), after.own(), results), name(), holds));
  }

  private ModuleBaseline partOf(Baseline whole) {
    return new ModuleBaseline(
        whole, file.path().startsWith(base()) ? Optional.empty() : ModuleName.of(base()));
  }

  private static String holdings(ModuleBaseline baseline) {
    int others = baseline.others().size();
    return Log.count(baseline.whole().findings().size(), "finding")
        + (others == 0 ? "" : ", %d of them for other modules".formatted(others));
  }

  /** An entry that only got another id is neither accepted anew nor fixed. */
  private static String changes(Baseline before, Baseline after, Results results) {
    Map<String, List<String>> successors = before.successors(results);
    Set<String> held = after.findings().stream().map(Accepted::id).collect(Collectors.toSet());
    Set<String> known = new HashSet<>(successors.keySet());
    successors.values().forEach(known::addAll);
    long added = held.stream().filter(id -> !known.contains(id)).count();
    Map<Boolean, Long> left =
        successors.entrySet().stream()
            .filter(entry -> !held.contains(entry.getKey()))
            .collect(
                Collectors.partitioningBy(
                    entry -> entry.getValue().isEmpty(), Collectors.counting()));
    long renamed = left.getOrDefault(false, 0L);
    return "Accepted %s, and dropped %d as fixed.%s"
        .formatted(
            Log.count(added, "finding"),
            left.get(true),
            renamed == 0 ? "" : " Renewed the id of %s.".formatted(Log.count(renamed, "finding")));
  }

  private String name() {
    return (file.path().startsWith(base()) ? base().relativize(file.path()) : file.path())
        .toString();
  }

  private Path base() {
    return host.baseDirectory().toAbsolutePath().normalize();
  }
}
