package io.uiqa.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.Severity;
import io.uiqa.api.UiqaException;
import io.uiqa.model.finding.Accepted;
import io.uiqa.model.finding.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineFileTest {
  private static final Baseline BASELINE =
      new Baseline(
          1,
          List.of(
              new Accepted(
                  "3f9a1c07",
                  "loading/stuck",
                  Severity.MAJOR,
                  "Größe \u202e",
                  List.of("/café"),
                  List.of("GET /a"))));

  @TempDir private Path folder;
  private BaselineFile file;
  private String text;

  @BeforeEach
  void write() throws IOException {
    file = new BaselineFile(folder.resolve("uiqa-baseline.json"));
    file.write(BASELINE);
    text = Files.readString(file.path());
  }

  @Test
  void hasOneValueALineAndNoDirectionMark() {
    assertThat(text)
        .contains("\n        \"/café\"\n", "\\u202E")
        .doesNotContain("\u202e")
        .endsWith("}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTheSameAsAnEditorSavesIt(String charset) throws IOException {
    Files.write(file.path(), ("\ufeff" + text.replace("\n", "\r\n\r\n")).getBytes(charset));

    assertThat(file.read()).contains(BASELINE);
  }

  @Test
  void refusesWhatItCannotReadWholeAndNamesTheCause() throws IOException {
    assertRefused(text.getBytes(ISO_8859_1), "not UTF-8");
    assertRefused(text.replace("  \"findings", "<<<<<<< HEAD\n  \"findings"), "merge conflict");
    assertRefused(text.replace("\": 1", "\": 2"), "schemaVersion 2");
    assertRefused(text.substring(0, 60), "not valid JSON at line");
    assertRefused(text.replace("\"rule\"", "\"id\""), "not valid JSON at line 6");
    assertRefused(text.replace("\"rule\"", "\"rul\""), "lacks 'rule'");
    assertRefused(text.replace("major", "huge"), "/findings/0/severity has the wrong form");
    assertRefused("", "lacks a whole number as schemaVersion");
    assertRefused("[".repeat(100_000), "not valid JSON");
  }

  private void assertRefused(String content, String why) throws IOException {
    assertRefused(content.getBytes(UTF_8), why);
  }

  private void assertRefused(byte[] content, String why) throws IOException {
    Files.write(file.path(), content);

    assertThatThrownBy(file::read)
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll(file.path().toString(), why);
  }
}
