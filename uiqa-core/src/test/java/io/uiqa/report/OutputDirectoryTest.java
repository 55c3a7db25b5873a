package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.WidthRange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputDirectoryTest {
  private static final Picture PICTURE = new Picture(new byte[] {1, 2, 3}, 320);

  @TempDir Path folder;

  /** Users' scripts read this format. Add to the sample, but never change what is in it. */
  static String sample() {
    try (InputStream file = OutputDirectoryTest.class.getResourceAsStream("findings-v1.json")) {
      return new String(file.readAllBytes(), UTF_8).replace("\r", "").strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Results parse(String json) {
    return new ResultsJson().read(json.getBytes(UTF_8), Path.of("findings.json"));
  }

  @Test
  void versionOneIsReadAndWrittenUnchanged() throws IOException {
    OutputDirectory output = new OutputDirectory(folder);
    output.write(parse(sample()), Map.of(), List.of());

    assertThat(Files.readString(output.findings())).isEqualTo(sample() + "\n");
    assertThat(output.read()).contains(parse(sample()));
  }

  @Test
  void absentListsAreReadAsEmpty() {
    Occurrence place = parse(sample()).findings().get(0).occurrences().get(0);

    assertThat(place.widths()).containsExactly(new WidthRange(320, 611));
    assertThat(place.steps()).isEmpty();
    assertThat(place.within()).isEmpty();
  }

  @Test
  void fieldsOfALaterReleaseAreIgnored() {
    assertThat(parse(sample().replace("\"seed\"", "\"later\": [1], \"seed\"")))
        .isEqualTo(parse(sample()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"schemaVersion\": 1|\"schemaVersion\": 2|has schemaVersion 2, and this uiqa reads up to"
            + " 1",
        "\"schemaVersion\"|\"version\"|is damaged: it has no schemaVersion",
        "\"message\"|\"massage\"|is damaged: the field 'message' is missing",
        "\"major\"|\"huge\"|is damaged: a value in it has the wrong form",
        "\"min\": 320|\"min\": 999|is damaged: a value in it has the wrong form",
        "\"header\"|null|is damaged: a value in it has the wrong form"
      })
  void anUnreadableFileGetsOneMessageWithTheCure(String sound, String broken, String message) {
    assertThatThrownBy(() -> parse(sample().replace(sound, broken)))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll("findings.json " + message, "the audit again");
  }

  @Property(tries = 200, seed = "1")
  void aFileCutOffAnywhereIsCalledDamaged(@ForAll @IntRange(max = 999) int thousandths) {
    byte[] whole = sample().getBytes(UTF_8);
    byte[] part = Arrays.copyOf(whole, whole.length * thousandths / 1000);

    assertThatThrownBy(() -> new ResultsJson().read(part, Path.of("findings.json")))
        .isInstanceOf(UiqaException.class)
        .hasMessageContaining("is damaged");
  }

  @Test
  void oldPicturesGoAndOtherFilesStay() throws IOException {
    Path evidence = Files.createDirectories(folder.resolve("evidence"));
    for (String name : List.of("aaaaaaaa-1.png", "aaaaaaaa-2-good.png", "mine.png")) {
      Files.write(evidence.resolve(name), PICTURE.png());
    }
    Files.writeString(folder.resolve("notes.txt"), "mine");

    new OutputDirectory(folder)
        .write(
            parse(sample()),
            Map.of("evidence/3f9a1c07-1.png", PICTURE, "evidence/bbbbbbbb-1.png", PICTURE),
            List.of());

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder(
              "findings.json",
              "index.html",
              "uiqa.css",
              "summary.md",
              "TEST-uiqa.xml",
              "findings.sarif",
              "3f9a1c07-1.png",
              "mine.png",
              "notes.txt");
    }
  }

  @Test
  void aUsersOwnIndexPageIsNotReplaced() throws IOException {
    OutputDirectory output = new OutputDirectory(folder);
    Files.writeString(output.report(), "<h1>Mine</h1>");

    assertThatThrownBy(() -> output.write(parse(sample()), Map.of(), List.of()))
        .hasMessageContainingAll("was not written by uiqa", "Set outputDirectory");
    assertThat(output.report()).hasContent("<h1>Mine</h1>");
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("uiqa"), "");

    assertThatThrownBy(new OutputDirectory(file)::prepare)
        .hasMessageContainingAll(file + " is a file", "Set outputDirectory");
  }

  @Test
  void aPictureNameThatLeavesTheFolderIsNotFollowed() throws IOException {
    Path inner = folder.resolve("uiqa");
    Files.createDirectories(inner.resolve("evidence"));
    Files.write(folder.resolve("private.png"), PICTURE.png());
    Files.write(inner.resolve("evidence/3f9a1c07-1-good.png"), PICTURE.png());
    Results results = parse(sample().replace("evidence/3f9a1c07-1.png", "../private.png"));

    assertThat(new OutputDirectory(inner).evidence(results))
        .containsOnlyKeys("evidence/3f9a1c07-1-good.png");
  }
}
