package io.uiqa.audit.shared.cases;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.config.Written;
import io.uiqa.input.schema.Json;
import io.uiqa.model.finding.Results;
import io.uiqa.report.OutputDirectory;
import io.uiqa.run.Audits;
import io.uiqa.run.Build;
import io.uiqa.run.Configuration;
import io.uiqa.run.Host;
import io.uiqa.testing.Given;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The findings.json of a run. */
record AuditedRun(JsonNode results) {

  /** Both audits, unless the parameters choose. The result files go to the folder's {@code out}. */
  static AuditedRun run(Path folder, Map<String, ?> parameters) throws IOException {
    Map<String, Object> all = new HashMap<>(parameters);
    all.putIfAbsent("audits", "negative,boundary");
    all.put("outputDirectory", "out");
    Host host =
        new Host(
            Given.logInto(new ArrayList<>()),
            folder,
            "build" + System.nanoTime(),
            true,
            List.of("mvn"));
    new Build(new Audits(), new Configuration(Written.of(all)), host).audit(Optional.empty());
    return new AuditedRun(Json.MAPPER.readTree(folder.resolve("out/findings.json").toFile()));
  }

  /** Replays a finding of the run in that folder. */
  static Results replay(Path folder, Map<String, ?> parameters, String id) throws IOException {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("finding", id);
    run(folder, all);
    return new OutputDirectory(folder.resolve("out/replay")).read().orElseThrow();
  }

  List<JsonNode> findings() {
    return results.path("findings").valueStream().toList();
  }

  /** Such as {@code major negative/server-error}, one for each finding. */
  List<String> rules() {
    return findings().stream()
        .map(one -> one.get("severity").asText() + " " + one.get("rule").asText())
        .toList();
  }

  List<String> messages() {
    return findings().stream().map(one -> one.get("message").asText()).toList();
  }

  List<String> faults() {
    return results.get("audits").findValuesAsText("fault").stream().distinct().toList();
  }

  List<String> checked() {
    return results
        .get("audits")
        .valueStream()
        .flatMap(audit -> Json.texts(audit.path("subjects")).stream())
        .distinct()
        .toList();
  }

  /** Such as {@code GET /a: It matches excludeOperations}. */
  List<String> notChecked() {
    return results
        .get("audits")
        .valueStream()
        .flatMap(audit -> audit.path("notChecked").valueStream())
        .map(one -> one.get("subject").asText() + ": " + one.get("reason").asText())
        .distinct()
        .toList();
  }
}
