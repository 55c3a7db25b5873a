package io.uiqa.maven;

import io.uiqa.api.UiqaException;
import io.uiqa.finding.Results;
import io.uiqa.finding.Verdict;
import io.uiqa.log.Log;
import io.uiqa.report.Phrases;
import io.uiqa.run.Audits;
import io.uiqa.run.Build;
import io.uiqa.run.Configuration;
import io.uiqa.run.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** One execution of an audit goal or of {@code verify}, up to Maven's two kinds of failure. */
final class Goal {
  private static final String BUILD = "uiqa.build";
  private static final String UNRECORDED_FAULT = "uiqa.fault";
  private static final String EXCUSE = "maven.test.failure.ignore";

  private final Audits audits = new Audits();
  private final MavenSession session;
  private final MojoExecution execution;
  private final Expressions expressions;
  private final LifecycleExecutor lifecycles;
  private final SettingsDecrypter decrypter;
  private final Log log;
  private final Sources sources;
  private final Configuration configuration;

  /** Maven keeps this for one module and one build. */
  private final Map<String, Object> shared;

  Goal(
      MavenSession session,
      MojoExecution execution,
      Expressions expressions,
      LifecycleExecutor lifecycles,
      SettingsDecrypter decrypter,
      Log log) {
    this.session = session;
    this.execution = execution;
    this.expressions = expressions;
    this.lifecycles = lifecycles;
    this.decrypter = decrypter;
    this.log = log;
    this.sources = new Sources(session, expressions, audits.settings());
    this.configuration = sources.of(execution.getExecutionId());
    this.shared =
        session.getPluginContext(
            execution.getMojoDescriptor().getPluginDescriptor(), session.getCurrentProject());
  }

  /** Runs one audit, or those in the {@code audits} parameter. */
  void audit(Optional<String> only) throws MojoExecutionException, MojoFailureException {
    if (configuration.skips()) {
      log.info("The audit is skipped.");
      return;
    }
    Optional<String> gate =
        plan().later().stream()
            .filter(this::judgesTheseResults)
            .map(MojoExecution::getGoal)
            .reduce((first, next) -> first.equals(Plan.VERIFY) ? first : next);
    Build build;
    Results results;
    SeleniumLog selenium = SeleniumLog.open(log);
    try {
      build =
          build(
              new ServerSecrets(session.getSettings().getServers(), decrypter).fill(configuration));
      if (leavesReplayToAnother(build, only)) {
        log.info("The finding to replay is of another audit.");
        if (gate.isEmpty()) {
          verify();
        }
        return;
      }
      results = build.audit(only);
    } catch (UiqaException e) {
      if (gate.isEmpty()) {
        throw fault(e.getMessage());
      }
      shared.putIfAbsent(UNRECORDED_FAULT, String.valueOf(e.getMessage()));
      warnOfFault(List.of(String.valueOf(e.getMessage())), gate.get());
      return;
    } finally {
      selenium.close();
    }
    if (gate.isEmpty()) {
      conclude(build, results);
    } else if (results.verdict().status() == Verdict.Status.ERROR) {
      warnOfFault(results.verdict().reasons(), gate.get());
    } else {
      log.info(
          "Recorded %s. uiqa:%s applies the gate.".formatted(Phrases.tally(results), gate.get()));
    }
  }

  /** Another execution may have other settings, and those have found the finding. */
  private boolean leavesReplayToAnother(Build build, Optional<String> only) {
    Optional<String> audit =
        only.flatMap(own -> build.auditToReplay().filter(id -> !id.equals(own)));
    if (audit.isEmpty()) {
      return false;
    }
    Plan plan = plan();
    return Stream.concat(plan.earlier().stream(), plan.later().stream())
        .filter(this::judgesTheseResults)
        .anyMatch(other -> List.of(audit.get(), "audit").contains(other.getGoal()));
  }

  void replay() throws MojoExecutionException, MojoFailureException {
    if (!configuration.replays() && !configuration.skips()) {
      throw fault(
          "There is nothing to replay. Give the id of a finding from the log or the report, as in"
              + " -Duiqa.finding=3f9a1c07.");
    }
    audit(Optional.empty());
  }

  void verify() throws MojoExecutionException, MojoFailureException {
    if (configuration.skips() || allAuditsWereSkipped()) {
      log.info("The audit is skipped.");
      return;
    }
    raiseUnrecordedFault();
    Build build = build(configuration);
    try {
      conclude(build, build.verify());
    } catch (UiqaException e) {
      throw fault(e.getMessage());
    }
  }

  /** Says it now as well, since stopping an app that died may end the build before the gate. */
  private void warnOfFault(List<String> reasons, String gate) {
    reasons.forEach(log::warn);
    log.info("uiqa:%s will fail the build.".formatted(gate));
  }

  private void conclude(Build build, Results results)
      throws MojoExecutionException, MojoFailureException {
    build.summarize(results);
    raiseUnrecordedFault();
    Verdict verdict = results.verdict();
    String reasons = String.join(" ", verdict.reasons());
    if (verdict.status() == Verdict.Status.ERROR) {
      throw fault(reasons);
    }
    if (verdict.status() == Verdict.Status.FAILED) {
      if (!expressions.isTrue(EXCUSE)) {
        throw new MojoFailureException(Log.printable(reasons + " See " + build.report()));
      }
      log.warn("The build goes on, because " + EXCUSE + " is set.");
    }
  }

  private void raiseUnrecordedFault() throws MojoExecutionException {
    if (shared.get(UNRECORDED_FAULT) instanceof String message) {
      throw fault(message);
    }
  }

  /** It gets no cause, because Maven would append the cause's message to ours. */
  private static MojoExecutionException fault(@Nullable String message) {
    return new MojoExecutionException(Log.printable(String.valueOf(message)));
  }

  private boolean judgesTheseResults(MojoExecution later) {
    Configuration other = sources.of(later.getExecutionId());
    Path base = sources.baseDirectory();
    return !other.skips()
        && other.outputDirectory(base).equals(configuration.outputDirectory(base));
  }

  private boolean allAuditsWereSkipped() {
    List<MojoExecution> planned =
        plan().earlier().stream().filter(step -> !step.getGoal().equals(Plan.VERIFY)).toList();
    return !shared.containsKey(BUILD)
        && !planned.isEmpty()
        && planned.stream().allMatch(step -> sources.of(step.getExecutionId()).skips());
  }

  private Plan plan() {
    return Plan.around(execution, session, lifecycles, log);
  }

  private Build build(Configuration given) {
    Object id =
        shared.computeIfAbsent(
            BUILD, key -> "%016x".formatted(ThreadLocalRandom.current().nextLong()));
    return new Build(
        audits,
        given,
        new Host(
            log,
            sources.baseDirectory(),
            id.toString(),
            session.isOffline(),
            new Rerun(session, execution).words()));
  }
}
