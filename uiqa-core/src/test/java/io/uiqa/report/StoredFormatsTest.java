package io.uiqa.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.uiqa.run.Audits;
import io.uiqa.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that released versions wrote. They are never edited: a new format gets a new folder. */
class StoredFormatsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/stored/format-1");

  @TempDir private Path folder;

  @Test
  void resultsOfFormat1OpenWhole() throws IOException {
    OutputDirectory copy = new OutputDirectory(folder);

    copy.write(new OutputDirectory(FORMAT_1).read().orElseThrow(), Map.of(), new Audits().rules());

    assertHolds(copy.findings(), FORMAT_1.resolve("findings.json"));
  }

  @Test
  void aBaselineOfFormat1OpensWhole() throws IOException {
    BaselineFile copy = new BaselineFile(folder.resolve("copy.json"));

    copy.write(new BaselineFile(FORMAT_1.resolve("uiqa-baseline.json")).read().orElseThrow());

    assertHolds(copy.path(), FORMAT_1.resolve("uiqa-baseline.json"));
  }

  @Test
  void whatTheFirstReleaseWroteForTheFixturesOpensWhole() throws IOException {
    for (Release.Run run : new Release("").runs()) {
      Path copy = folder.resolve("copy.json");

      Files.write(copy, new ResultsJson().write(run.results()));
      assertHolds(copy, run.folder().resolve("findings.json"));
      new BaselineFile(copy).write(run.baseline());
      assertHolds(copy, run.folder().resolve("uiqa-baseline.json"));
    }
  }

  private static void assertHolds(Path copy, Path stored) throws IOException {
    assertThat(values(copy)).containsAllEntriesOf(values(stored));
  }

  private static Map<String, String> values(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new ObjectMapper().createParser(file.toFile())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    assertThat(values).hasSizeGreaterThan(5);
    return values;
  }
}
