package io.uiqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.run.Audits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of all seven audits, from stored results. */
class WholeRunReportTest {
  @Test
  void eachSectionHoldsItsOwnAuditAndACauseFoundTwiceIsExplained(@TempDir Path folder)
      throws IOException {
    JsonNode stored =
        new ObjectMapper()
            .readTree(Path.of("src/test/resources/stored/format-1/findings.json").toFile());
    ((ObjectNode) stored.at("/audits/4/operations/0")).put("operation", "POST /clicked-twice");
    Files.writeString(folder.resolve("findings.json"), stored.toString());
    OutputDirectory output = new OutputDirectory(folder);

    output.write(output.read().orElseThrow(), Map.of(), new Audits().rules());

    Document report = Jsoup.parse(folder.resolve("index.html"));
    assertThat(report.select("#first-visit h3").eachText())
        .hasSize(6)
        .doesNotContain("POST /clicked-twice");
    assertThat(report.select("a[href=#first-visit]")).hasSize(1);
    assertThat(report.select("a[href=error-messages.html]").eachText())
        .contains("See each message with its grade");
    assertThat(report.text()).contains("not counted twice: 1 finding whose cause");
  }
}
