package io.uiqa.it;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.Uiqa;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The findings.json of an audit that ran in the test's own JVM. */
record Audited(Path file, JsonNode results) {

  /** Audits an app, and keeps the report in target/audits/{@code name}. */
  static Audited run(String name, Map<String, ?> parameters) throws IOException {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("blockThirdParty", true);
    all.put("outputDirectory", "target/audits/" + name);
    Path file = Uiqa.audit(all).report().resolveSibling("findings.json");
    return new Audited(file, new ObjectMapper().readTree(file.toFile()));
  }

  String status() {
    return results.at("/audits/0/status").asText();
  }

  List<String> pages() {
    return results.at("/audits/0/subjects").valueStream().map(JsonNode::asText).toList();
  }

  List<JsonNode> findings() {
    return results.path("findings").valueStream().toList();
  }

  Stream<JsonNode> overflows() {
    return findings().stream()
        .filter(finding -> finding.get("rule").asText().equals("responsive/horizontal-overflow"))
        .flatMap(finding -> finding.get("occurrences").valueStream());
  }
}
