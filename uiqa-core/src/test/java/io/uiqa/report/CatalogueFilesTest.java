package io.uiqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueFilesTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir Path folder;

  private static CatalogueEntry entry(String id, String text, @Nullable String grade) {
    return new CatalogueEntry(
        id,
        text,
        "toast",
        "en",
        grade,
        null,
        List.of(
            new CatalogueEntry.Score("clarity", 0, List.of("It is short (-10)")),
            new CatalogueEntry.Score("tone", null, List.of())),
        List.of(
            new CatalogueEntry.Trigger(
                "/cart",
                "opening the page",
                List.of("500", "offline"),
                "GET /cart",
                null,
                null,
                "500 " + MARKUP)),
        "javascript:alert(1)");
  }

  private Results write(CatalogueEntry... entries) {
    AuditResult audit =
        new AuditResult("errors", AuditResult.Status.COMPLETED, 1, 1, List.of("/"), List.of(), null)
            .withMessages(List.of(entries));
    Results results =
        new Results(
            1,
            "http://localhost/",
            1,
            "build",
            new Verdict(Verdict.Status.PASSED, List.of(), List.of()),
            List.of(audit),
            List.of());
    new OutputDirectory(folder).write(results, Map.of(), List.of());
    return results;
  }

  @Test
  void thePageShowsTheWorstFirstAndTheAppsTextAsText() throws IOException {
    write(entry("a", "Fine", "A"), entry("b", "Hallo", null), entry("c", MARKUP, "F"));
    Document page = Jsoup.parse(folder.resolve("error-messages.html"));

    assertThat(page.select(".message h2").eachText()).containsExactly(MARKUP, "Fine", "Hallo");
    assertThat(page.select(".spread li").eachText())
        .containsExactly("A 1", "B 0", "C 0", "D 0", "F 1", "Not graded 1");
    assertThat(page.select("#message-c").text())
        .contains(
            "clarity 0/10 It is short (-10) tone –",
            "On /cart, after opening the page (GET /cart): 500, offline",
            "500 " + MARKUP);
    assertThat(page.select("img, a[href^=javascript]")).isEmpty();
    assertThat(Jsoup.parse(folder.resolve("index.html")).select("#messages a").eachAttr("href"))
        .contains("error-messages.html", "error-messages.html#message-c");
  }

  @Test
  void theEntriesAreReadBackAndTheirFilesGoWithThem() throws IOException {
    Results results = write(entry("a", "Fine", "A"));
    assertThat(new OutputDirectory(folder).read()).contains(results);
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("error-messages.json").toFile())
                .at("/messages/0/text")
                .asText())
        .isEqualTo("Fine");

    write();
    assertThat(folder).isDirectoryNotContaining("glob:**error-messages.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          =1+1 | "'=1+1"
          @name is taken | "'@name is taken"
          - none | "'- none"
          a;=1+1 | "a;'=1+1"
          404 | "'404"
          1/2 | "'1/2"
          Say "hi", Zoë | "Say ""hi"", Zoë"
          """)
  void aCellStaysTextInASpreadsheet(String text, String cell) throws IOException {
    write(entry("a", text, "A"));
    assertThat(Files.readString(folder.resolve("error-messages.csv")))
        .startsWith("\uFEFF\"id\",\"message\",\"grade\",\"clarity\",\"tone\",\"reasons\"")
        .contains("\r\n\"a\"," + cell + ",\"A\",0,,\"It is short (-10)\"");
  }
}
