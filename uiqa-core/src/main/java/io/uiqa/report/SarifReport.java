package io.uiqa.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.api.Severity;
import io.uiqa.config.Log;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Verdict;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code findings.sarif}, in SARIF 2.1.0. GitHub refuses a URL as a location, so each result points
 * at the pom, and names its pages in the message.
 */
final class SarifReport {
  private static final int PLACES = 5;

  private SarifReport() {}

  /** The pom that a folder belongs to, as a URI relative to the root of its repository. */
  static String pomNear(Path folder) {
    Optional<Path> project = nearest(folder.toAbsolutePath(), "pom.xml");
    return project
        .flatMap(dir -> nearest(dir, ".git"))
        .map(root -> root.toUri().relativize(project.get().resolve("pom.xml").toUri()))
        .map(URI::toASCIIString)
        .orElse("pom.xml");
  }

  private static Optional<Path> nearest(Path start, String name) {
    return Stream.iterate(start, Objects::nonNull, Path::getParent)
        .filter(dir -> Files.exists(dir.resolve(name)))
        .findFirst();
  }

  static byte[] render(Results results, List<RuleDescription> rules, String pom)
      throws JsonProcessingException {
    ObjectNode log = JsonFormat.MAPPER.createObjectNode();
    log.put("$schema", "https://json.schemastore.org/sarif-2.1.0.json").put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode described =
        run.putObject("tool").putObject("driver").put("name", "uiqa").putArray("rules");
    Set<String> used =
        results.findings().stream().map(GroupedFinding::rule).collect(Collectors.toSet());
    rules.stream()
        .filter(rule -> used.contains(rule.id()))
        .forEach(rule -> describe(rule, described.addObject()));
    invocation(results, run.putArray("invocations").addObject());
    ArrayNode found = run.putArray("results");
    results.findings().forEach(finding -> result(finding, results, pom, found.addObject()));
    return JsonFormat.write(log);
  }

  private static void describe(RuleDescription rule, ObjectNode node) {
    node.put("id", rule.id());
    node.putObject("shortDescription").put("text", rule.id());
    node.putObject("fullDescription").put("text", rule.explanation());
    node.putObject("help").put("text", rule.fix());
    node.putObject("defaultConfiguration").put("level", level(rule.severity()));
  }

  private static void invocation(Results results, ObjectNode node) {
    node.put("executionSuccessful", results.verdict().status() != Verdict.Status.ERROR);
    ArrayNode notes = node.putArray("toolExecutionNotifications");
    VerdictText verdict = VerdictText.of(results);
    // A notification of the level error would say that the run itself has failed.
    note(notes, verdict.caveats().isEmpty() ? "note" : "warning", verdict.sentence());
    verdict.caveats().forEach(caveat -> note(notes, "warning", caveat));
    for (Accepted entry : results.notLookedFor()) {
      note(
          notes,
          "note",
          "%s %s of the baseline was not looked for: %s"
              .formatted(entry.rule(), entry.id(), entry.message()));
    }
    for (AuditResult audit : results.audits()) {
      if (audit.fault() != null) {
        note(notes, "error", audit.id() + ": " + audit.fault());
      }
      for (NotChecked gap : audit.notChecked()) {
        note(
            notes,
            "note",
            "%s did not check %s: %s".formatted(audit.id(), gap.subject(), gap.reason()));
      }
    }
    results.warnings().forEach(warning -> note(notes, "warning", warning));
  }

  private static void note(ArrayNode notes, String level, String text) {
    notes
        .addObject()
        .put("level", level)
        .putObject("message")
        .put("text", plain(Log.printable(text)));
  }

  private static void result(GroupedFinding finding, Results results, String pom, ObjectNode node) {
    node.put("ruleId", finding.rule()).put("level", level(finding.severity()));
    String app = results.baseUrl().isEmpty() ? "" : "\nApp: " + Log.printable(results.baseUrl());
    node.putObject("message").put("text", plain(FindingText.details(finding, PLACES) + app));
    ObjectNode place = node.putArray("locations").addObject().putObject("physicalLocation");
    place.putObject("artifactLocation").put("uri", pom);
    place.putObject("region").put("startLine", 1);
    // GitHub tells results apart by this key alone, and all of them are on one line.
    node.putObject("partialFingerprints").put("primaryLocationLineHash", finding.id());
    if (finding.state() != GroupedFinding.State.NEW) {
      node.putArray("suppressions")
          .addObject()
          .put("kind", "external")
          .put("justification", Log.printable(FindingText.standing(finding)));
    }
    node.putObject("properties")
        .put("id", finding.id())
        .put("severity", finding.severity().toString())
        .put("state", finding.state().toString());
  }

  /** In a message, brackets make a link and braces a placeholder. */
  private static String plain(String text) {
    return text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case CRITICAL, MAJOR -> "error";
      case MINOR -> "warning";
      case INFO -> "note";
    };
  }
}
