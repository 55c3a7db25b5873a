package io.uiqa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.Severity;
import io.uiqa.api.UiqaException;
import io.uiqa.audit.Audit;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Log;
import io.uiqa.config.Setting;
import io.uiqa.config.Written;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.Verdict;
import io.uiqa.report.OutputDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  @TempDir Path project;

  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void writeAPage() throws IOException {
    Path folder = Files.createDirectories(project.resolve("src/main/webapp"));
    Files.writeString(folder.resolve("index.html"), "<!doctype html><title>Home</title><p>Hello");
  }

  @Test
  void goalsOfOneBuildAddUpAndShareARandomSeed() {
    Map<String, String> random = Map.of("seed", "random");
    long seed = build("one", random, seeing("a", "/x", 1)).audit(Optional.empty()).seed();
    Results results = build("one", random, seeing("a", "/y", 2)).audit(Optional.empty());

    assertThat(results.seed()).isEqualTo(seed);
    assertThat(log).anyMatch(line -> line.endsWith("Repeat it with -Duiqa.seed=" + seed));
    assertThat(results.audits().get(0).subjects()).containsExactly("/x", "/y");
    GroupedFinding finding = results.findings().get(0);
    assertThat(finding.reproduce()).isEqualTo("mvn verify -Duiqa.finding=" + finding.id());
    assertThat(finding.pages()).containsExactly("/x", "/y");
    for (int at = 0; at < 2; at++) {
      assertThat(output().resolve(finding.occurrences().get(at).screenshot()))
          .hasBinaryContent(new byte[] {(byte) (at + 1)});
    }
  }

  @Test
  void anErrorOfUiqaBetweenTheAuditsFailsTheBuild() {
    Verdict verdict =
        build("one", Map.of(), seeing("unplannable", "/x", 1)).audit(Optional.empty()).verdict();

    assertThat(verdict.status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(verdict.reasons())
        .singleElement()
        .asString()
        .contains("an error of its own", "No effort");
  }

  @Test
  void verifyAppliesItsOwnGateToThisBuildAndRefusesAnother() {
    Audit audit = seeing("a", "/x", 1);
    Results recorded = build("one", Map.of("failOn", "none"), audit).audit(Optional.empty());
    assertThat(recorded.verdict().status()).isEqualTo(Verdict.Status.PASSED);

    Results verified = build("one", Map.of(), audit).verify();

    assertThat(verified.verdict().status()).isEqualTo(Verdict.Status.FAILED);
    assertThat(new OutputDirectory(output()).read()).contains(verified);
    assertThatThrownBy(build("two", Map.of(), audit)::verify)
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining("left by an earlier build");

    assertThat(build("two", Map.of("seed", "x"), audit).audit(Optional.empty()).findings())
        .isEmpty();
    assertThat(output().resolve("evidence")).isEmptyDirectory();
  }

  @Test
  void anAuditThatCrashesIsRecordedAndTheChosenOthersStillRun() {
    Audit crashing =
        new Scripted(
            "a",
            () -> {
              throw new IllegalStateException("boom");
            });

    Results results =
        build("one", Map.of("audits", "B, a"), crashing, seeing("b", "/", 1), seeing("c", "/", 1))
            .audit(Optional.empty());

    assertThat(results.audits())
        .extracting(AuditResult::status)
        .containsExactly(AuditResult.Status.FAILED, AuditResult.Status.COMPLETED);
    assertThat(results.findings()).extracting(GroupedFinding::rule).containsExactly("b/rule");
    assertThat(results.verdict().status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(results.verdict().reasons().get(0)).contains("boom", "mvn -X");
  }

  @Test
  void aMistakeIsRecordedInPlaceOfADamagedFile() throws IOException {
    Files.writeString(Files.createDirectories(output()).resolve("findings.json"), "{");
    Audit audit = seeing("a", "/", 1);

    build("one", Map.of("maxPages", "${limit}"), audit).audit(Optional.of("a"));

    Verdict verdict = build("one", Map.of(), audit).verify().verdict();
    assertThat(verdict.status()).isEqualTo(Verdict.Status.ERROR);
    assertThat(verdict.reasons().get(0))
        .contains("Invalid maxPages", "Define the property 'limit'");
  }

  @Test
  void aPasswordBesideAPlaceholderIsNotRecorded() {
    build("one", Map.of("baseUrl", "http://me:hunter2@localhost:${port}"), seeing("a", "/", 1))
        .audit(Optional.empty());

    assertThat(output().resolve("findings.json"))
        .content()
        .contains("Invalid baseUrl")
        .doesNotContain("hunter2");
    assertThat(log).noneMatch(line -> line.contains("hunter2"));
  }

  @Test
  void verifyWithNoResultsFails() {
    assertThatThrownBy(build("one", Map.of(), seeing("a", "/", 1))::verify)
        .hasMessageContainingAll("There are no results to verify", "Run an audit goal");
  }

  private Path output() {
    return project.resolve("target/uiqa");
  }

  private Build build(String id, Map<String, String> parameters, Audit... audits) {
    return new Build(
        new Audits(List.of(audits)),
        new Configuration(Written.of(parameters)),
        new Host(
            new Log((level, line) -> log.add(line)),
            project,
            id,
            true,
            List.of("mvn", "verify", "-Duiqa.pages=/all")));
  }

  private static Audit seeing(String id, String page, int pixel) {
    Picture picture = new Picture(new byte[] {(byte) pixel}, 320);
    Sighting sighting =
        new Sighting(
            id + "/rule",
            Severity.MAJOR,
            "cause",
            "Bad.",
            "Mend.",
            Occurrence.on(page),
            picture,
            null);
    return new Scripted(
        id, () -> new Observations(List.of(page), List.of(), true, List.of(sighting)));
  }

  private record Scripted(String id, Supplier<Observations> script) implements Audit {
    @Override
    public int effort() {
      if (id.equals("unplannable")) {
        throw new IllegalStateException("No effort");
      }
      return 1;
    }

    @Override
    public List<RuleDescription> rules() {
      return List.of(new RuleDescription(id + "/rule", Severity.MAJOR, "Why.", "Mend."));
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of();
    }

    @Override
    public Supplier<Observations> plan(AuditContext context) {
      return script;
    }
  }
}
