package io.uiqa.audit.shared.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forms that a replay does not serve, or whose answers are all 200. */
class StatefulFormsTest {
  @TempDir Path folder;
  private final Workshop shop = new Workshop();

  @AfterEach
  void stop() {
    shop.close();
  }

  private AuditedRun audit(String audit, String skipped, String... pages) throws IOException {
    Files.writeString(folder.resolve("seating.plan"), "PLAN v1");
    return AuditedRun.run(
        folder,
        Map.of(
            "baseUrl",
            shop.app.url("/").toString(),
            "pages",
            List.of(pages),
            "audits",
            audit,
            audit + ".skipCases",
            skipped,
            "values",
            List.of(Map.of("field", "Plan", "file", "seating.plan"))));
  }

  private static List<String> places(AuditedRun audited) {
    return audited.findings().stream()
        .map(
            one ->
                one.get("rule").asText()
                    + " "
                    + one.findValuesAsText("page")
                    + one.findValuesAsText("field"))
        .toList();
  }

  private static List<String> accepting(AuditedRun audited) {
    return audited
        .results()
        .at("/audits/0/coverage")
        .valueStream()
        .filter(row -> row.get("accepted").asBoolean())
        .map(row -> StringUtils.substringBetween(row.get("operation").asText(), " ", " "))
        .toList();
  }

  @Test
  void thePageSendsTheCasesWhereAReplayIsStaleOrCannotCarryThem() throws IOException {
    AuditedRun audited =
        audit("boundary", "pairs", "/stale", "/stale-sound", "/ahead", "/ahead-sound");

    assertThat(accepting(audited)).as("%s", audited.notChecked()).hasSize(4);
    assertThat(places(audited))
        .containsExactlyInAnyOrder(
            "boundary/accepted-invalid [/stale][seats]",
            "boundary/accepted-invalid [/ahead][Seats]",
            "boundary/rejected-valid [/ahead][Name]");
    assertThat(audited.findings())
        .filteredOn(one -> one.findValuesAsText("field").contains("Seats"))
        .singleElement()
        .satisfies(
            typed -> {
              assertThat(typed.findValuesAsText("action")).endsWith("type", "click");
              assertThat(typed.findValue("request")).isNull();
            });
  }

  @Test
  void limitsAreJudgedByWhatPagesShow() throws IOException {
    AuditedRun audited =
        audit(
            "boundary",
            "pairs",
            "/partial",
            "/partial-sound",
            "/notes",
            "/notes-sound",
            "/items",
            "/items-sound",
            "/enter",
            "/enter-sound",
            "/thankful");

    assertThat(places(audited))
        .as("%s", audited.notChecked())
        .containsExactlyInAnyOrder(
            "boundary/server-error [/partial][name]",
            "boundary/value-altered [/notes][name]",
            "boundary/server-error [/items][page]",
            "boundary/server-error [/enter][username]");
    assertThat(audited.notChecked())
        .contains(
            "POST /thankful (the form on /thankful): It refused nothing and showed no value, so"
                + " only its failures were judged");
    assertThat(shop.users()).isNotEmpty().allMatch(name -> name.matches("uiqa.*|.{40,}"));
  }

  @Test
  void aFormGetsWhatItAsksForOrItsObjectionIsNamed() throws IOException {
    AuditedRun audited =
        audit(
            "negative",
            "injection,oversized,bodies",
            "/picky",
            "/voucher",
            "/latin",
            "/upload",
            "/widgets",
            "/wrapped",
            "/unique",
            "/join",
            "/join-sound");

    assertThat(accepting(audited))
        .as("%s", audited.notChecked())
        .containsOnly(
            "/picky",
            "/latin",
            "/upload",
            "/widgets",
            "/wrapped",
            "/unique",
            "/join",
            "/join-sound");
    assertThat(places(audited)).containsExactly("negative/accepted-invalid [/join][again]");
    assertThat(audited.notChecked())
        .anyMatch(line -> line.contains("tried for wish \"That voucher is unknown.\""));
  }
}
