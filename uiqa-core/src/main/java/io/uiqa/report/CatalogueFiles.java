package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.uiqa.model.finding.CatalogueEntry;
import io.uiqa.model.finding.Results;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of error messages as a page, as JSON and as CSV. */
public final class CatalogueFiles {
  public static final String PAGE = "error-messages.html";
  static final String JSON = "error-messages.json";
  static final String CSV = "error-messages.csv";
  static final List<String> NAMES = List.of(PAGE, JSON, CSV);

  /** A spreadsheet that splits at semicolons ignores the quotes, so a cell may start inside one. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]{0,50}[=+\\-@＝＋－＠])");

  private static final Pattern VALUE =
      Pattern.compile("(?i)[\\d(.$€£][\\d\\s.,:/()e%+-]*|true|false");

  private record Export(int schemaVersion, String baseUrl, List<CatalogueEntry> messages) {}

  private CatalogueFiles() {}

  /** By their names. None where there is no message. */
  static Map<String, byte[]> of(Results results) throws JsonProcessingException {
    List<CatalogueEntry> messages = CatalogueView.worstFirst(results);
    if (messages.isEmpty()) {
      return Map.of();
    }
    return Map.of(
        PAGE,
        HtmlReport.render("catalogue.mustache", CatalogueView.of(results)).getBytes(UTF_8),
        JSON,
        new ResultsJson().write(new Export(Results.SCHEMA_VERSION, results.baseUrl(), messages)),
        CSV,
        csv(messages).getBytes(UTF_8));
  }

  private static String csv(List<CatalogueEntry> messages) {
    Stream<String> headings =
        Stream.of(
                Stream.of("id", "message", "grade"),
                messages.get(0).scores().stream().map(CatalogueEntry.Score::dimension),
                Stream.of("reasons", "note", "kind", "language", "triggers", "response", "picture"))
            .flatMap(Function.identity());
    // The byte order mark tells Excel that it is UTF-8.
    return Stream.concat(
            Stream.of(headings.map(CatalogueFiles::text)),
            messages.stream().map(CatalogueFiles::cells))
        .map(cells -> cells.collect(Collectors.joining(",")))
        .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
  }

  private static Stream<String> cells(CatalogueEntry entry) {
    return Stream.of(
            Stream.of(entry.id(), entry.text(), Objects.toString(entry.grade(), ""))
                .map(CatalogueFiles::text),
            entry.scores().stream().map(score -> Objects.toString(score.points(), "")),
            Stream.of(
                    lines(entry.scores().stream().flatMap(score -> score.reasons().stream())),
                    Objects.toString(entry.note(), ""),
                    entry.kind(),
                    entry.language(),
                    lines(entry.triggers().stream().map(CatalogueView::describe)),
                    CatalogueView.responseOf(entry).orElse(""),
                    Objects.toString(entry.screenshot(), ""))
                .map(CatalogueFiles::text))
        .flatMap(Function.identity());
  }

  private static String lines(Stream<String> lines) {
    return lines.collect(Collectors.joining("\n"));
  }

  /** An apostrophe keeps a spreadsheet from reading a formula, a number or a date. */
  private static String text(String content) {
    String plain = content.replaceAll("[\\p{Cntrl}&&[^\\t\\r\\n]]", " ");
    String kept =
        VALUE.matcher(plain).matches() ? "'" + plain : FORMULA.matcher(plain).replaceAll("$1'");
    return '"' + kept.replace("\"", "\"\"") + '"';
  }
}
