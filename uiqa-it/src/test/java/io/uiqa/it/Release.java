package io.uiqa.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Log;
import io.uiqa.config.Written;
import io.uiqa.model.finding.Absence;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import io.uiqa.report.OutputDirectory;
import io.uiqa.run.Audits;
import io.uiqa.run.Build;
import io.uiqa.run.Configuration;
import io.uiqa.run.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds live runs to the files that the first release wrote for the faulty shop. */
final class Release {
  private static final Path FOLDER = Path.of("src/test/resources/stored/0.1.0/shop");
  private static final Results STORED = new OutputDirectory(FOLDER).read().orElseThrow();

  private Release() {}

  /** The release's baseline and its ids in ignores still cover what these audits found then. */
  static void check(Audited faulty) throws IOException {
    Results live = new OutputDirectory(faulty.file().getParent()).read().orElseThrow();
    List<String> audits = live.audits().stream().map(AuditResult::id).toList();
    List<GroupedFinding> stored =
        STORED.findings().stream().filter(one -> audits.contains(one.audit())).toList();
    List<Map<String, String>> ignores =
        stored.stream().map(one -> Map.of("id", one.id(), "reason", "Known")).toList();
    Results ignoring = verify(faulty, live, Map.of("ignores", ignores));
    Results accepting =
        verify(
            faulty,
            live,
            Map.of("baselineFile", FOLDER.resolve("uiqa-baseline.json").toAbsolutePath()));

    assertThat(stored).isNotEmpty();
    assertThat(ignoring.warnings())
        .as("Where a cause has to change, state the old one with Sighting.formerly")
        .isEmpty();
    assertThat(accepting.fixed()).isEmpty();
    for (GroupedFinding one : stored) {
      assertThat(ignoring.newFindings()).noneMatch(found -> found.ids().contains(one.id()));
      assertThat(accepting.newFindings()).noneMatch(found -> found.ids().contains(one.id()));
    }
    checkThatEachCanBeGone(stored, live);
  }

  /** A replay opens all of a finding's pages, while a test may have sampled fewer. */
  private static void checkThatEachCanBeGone(List<GroupedFinding> stored, Results live) {
    List<String> opened =
        live.audits().stream()
            .flatMap(audit -> audit.pages().stream())
            .map(AuditResult.Visit::path)
            .toList();
    List<GroupedFinding> covered =
        stored.stream().filter(one -> opened.containsAll(one.pages())).toList();
    Results mended = new Results(1, "", 1, "", live.verdict(), live.audits(), List.of());

    assertThat(covered).isNotEmpty();
    for (GroupedFinding one : covered) {
      assertThat(new Absence(STORED, one, one.audit().equals("chaos")).doubts(mended))
          .as("what keeps a replay of %s %s from ever saying that it is gone", one.id(), one.rule())
          .isEmpty();
    }
  }

  /** Replays the release's finding of a rule, from the release's file. */
  static Verdict replay(String rule, String baseUrl) throws IOException {
    String id =
        STORED.findings().stream()
            .filter(one -> one.rule().equals(rule))
            .findFirst()
            .orElseThrow()
            .id();
    return build(
            FOLDER.resolve("findings.json"), "replay", Map.of("baseUrl", baseUrl, "finding", id))
        .audit(Optional.empty())
        .verdict();
  }

  private static Results verify(Audited faulty, Results live, Map<String, ?> parameters)
      throws IOException {
    return build(faulty.file(), live.build(), parameters).verify();
  }

  private static Build build(Path findings, String name, Map<String, ?> parameters)
      throws IOException {
    Path project =
        Files.createTempDirectory(Files.createDirectories(Path.of("target/release")), "build");
    Files.copy(findings, Files.createDirectory(project.resolve("out")).resolve("findings.json"));
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("outputDirectory", "out");
    Host host = new Host(new Log((level, line) -> {}), project, name, false, List.of("mvn"));
    return new Build(new Audits(), new Configuration(Written.of(all)), host);
  }
}
