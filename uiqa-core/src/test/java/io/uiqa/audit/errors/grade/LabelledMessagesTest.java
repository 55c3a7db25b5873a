package io.uiqa.audit.errors.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.audit.errors.grade.Rubric.Circumstance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Measures the rubric against {@code labelled.txt}, and prints the figure that the manual gives.
 */
class LabelledMessagesTest {
  private record Row(String quality, Grade label, Grade given, String text) {
    int distance() {
      return Math.abs(label.compareTo(given));
    }
  }

  private static List<Row> graded() throws IOException {
    Rubric rubric =
        new Rubric(new WordLists(List.of()), List.of(), List.of(), new Rubric.Lengths(15, 200));
    try (InputStream in =
        Objects.requireNonNull(LabelledMessagesTest.class.getResourceAsStream("labelled.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" \\| ", 4))
          .map(
              cells ->
                  new Row(
                      cells[0],
                      Grade.valueOf(cells[1]),
                      rubric.mark(cells[3], "en", circumstances(cells[2])).grade().orElseThrow(),
                      cells[3]))
          .toList();
    }
  }

  private static Set<Circumstance> circumstances(String place) {
    return switch (place) {
      case "format" -> Set.of(Circumstance.FORMAT_ERROR);
      case "sensitive" -> Set.of(Circumstance.SENSITIVE);
      default -> Set.of();
    };
  }

  @Test
  void nineInTenAreWithinOneLetterOfTheirLabels() throws IOException {
    List<Row> rows = graded();
    List<Row> far = rows.stream().filter(row -> row.distance() > 1).toList();
    System.out.printf(
        "Of %d messages, %d are within one letter and %d have their label. The others: %s%n",
        rows.size(),
        rows.size() - far.size(),
        rows.stream().filter(row -> row.distance() == 0).count(),
        far);
    assertThat(rows).hasSizeGreaterThanOrEqualTo(80);
    assertThat(far).hasSizeLessThanOrEqualTo(rows.size() / 10);
  }

  @Test
  void noGoodMessageIsBelowCAndEveryLeakIsAnF() throws IOException {
    assertThat(graded())
        .noneMatch(row -> row.quality.equals("good") && row.given.isBelow(Grade.C))
        .noneMatch(row -> row.quality.equals("leaking") && row.given != Grade.F);
  }
}
