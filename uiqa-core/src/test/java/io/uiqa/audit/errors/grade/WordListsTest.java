package io.uiqa.audit.errors.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.uiqa.api.UiqaException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordListsTest {
  private static final String GERMAN =
      "Language: de-DE\r\n\r\n"
          + "# Ours\r\n"
          + "stock: \"ein Fehler ist aufgetreten\"; hoppla\r\n"
          + "action:\twählen Sie, # polite\r\n";

  @TempDir Path folder;

  private Grade grade(Path list, String text, String language) {
    return new Rubric(
            new WordLists(List.of(list)), List.of(), List.of(), new Rubric.Lengths(15, 200))
        .mark(text, language, Set.of())
        .grade()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aListThatWindowsHasSavedGradesItsLanguage(String charset) throws IOException {
    Path list =
        Files.writeString(folder.resolve("de.txt"), "\uFEFF" + GERMAN, Charset.forName(charset));
    assertThat(grade(list, "Wählen Sie eine Größe.", "de")).isEqualTo(Grade.A);
    assertThat(grade(list, "Ein Fehler ist aufgetreten.", "de")).isEqualTo(Grade.D);
  }

  @Test
  void wordsOfAScriptWithoutSpacesMatchAnywhere() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("ja.txt"), "language：ja\naction: ください\nstock: エラーが発生しました、失敗");
    assertThat(grade(list, "名前を入力してください。", "ja")).isEqualTo(Grade.A);
    assertThat(grade(list, "エラーが発生しました。", "ja")).isEqualTo(Grade.D);
  }

  @Test
  void anEnglishListAddsToTheBuiltInOne() throws IOException {
    Path list =
        Files.writeString(folder.resolve("en.txt"), "language: en\nstock: computer says no");
    assertThat(grade(list, "Computer says no", "en")).isEqualTo(Grade.D);
    assertThat(grade(list, "Enter your first name", "en")).isEqualTo(Grade.A);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          language: de/acton: bitte | line 2: 'acton' is no known kind. Did you mean 'action'?
          language: de/bitte | line 2: it has no colon
          action: bitte | it must name one language
          language: German/action: bitte | it must name one language
          language: de/stock: hoppla | without 'action' or 'advice' phrases
          language: de/action: wählen | it is not UTF-8 text
          """)
  void aBadListIsRefusedWithItsNameAndTheCause(String lines, String cause) throws IOException {
    Path list =
        Files.writeString(folder.resolve("words.txt"), lines.replace('/', '\n'), ISO_8859_1);
    assertThatThrownBy(() -> new WordLists(List.of(list)))
        .isInstanceOf(UiqaException.class)
        .hasMessageContainingAll(list.toString(), cause);
  }

  @Test
  void aMissingListIsNamed() {
    assertThatThrownBy(() -> new WordLists(List.of(folder.resolve("de.txt"))))
        .hasMessageContainingAll("de.txt", "there is no such file");
  }
}
