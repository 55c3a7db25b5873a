package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import io.uiqa.finding.Results;
import io.uiqa.finding.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code index.html}: one page with no script, which needs nothing but the pictures beside it. */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * The page, to be saved as UTF-8 in the directory that the pictures' paths are relative to.
   *
   * @param rules explain the findings; one whose rule is not among them is shown unexplained
   */
  public static String render(Results results, List<Rule> rules) {
    return render("report.mustache", ReportView.of(results, rules));
  }

  static String render(String template, Record view) {
    // Browsers hash a style sheet after they have normalised its line ends.
    String style = resource("report.css").replace("\r\n", "\n");
    StringWriter page = new StringWriter();
    new DefaultMustacheFactory(name -> new StringReader(resource(name)))
        .compile(template)
        .execute(page, List.of(Map.of("style", style, "styleHash", sha256(style)), view));
    // Shortened app text can end in half a surrogate pair, which no file could hold.
    return new String(page.toString().getBytes(UTF_8), UTF_8);
  }

  private static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
