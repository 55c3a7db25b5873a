package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import io.uiqa.config.Log;
import io.uiqa.config.Resources;
import io.uiqa.model.finding.Digest;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code index.html}: one page, which needs nothing but the pictures beside it. */
public final class HtmlReport {
  /** A copy of the styles beside the page, for servers that block those inside it. */
  static final String STYLE_SHEET = "uiqa.css";

  private HtmlReport() {}

  /**
   * The page, to be saved as UTF-8 in the directory that the pictures' paths are relative to.
   *
   * @param rules explain the findings; one whose rule is not among them is shown unexplained
   */
  public static String render(Results results, List<RuleDescription> rules) {
    return render("report.mustache", ReportView.of(results, rules));
  }

  static String render(String template, Record view) {
    String style = style();
    String script = Resources.text(HtmlReport.class, "report.js");
    StringWriter page = new StringWriter();
    new Templates()
        .compile(template)
        .execute(
            page,
            List.of(
                Map.of(
                    "style",
                    style,
                    "styleHash",
                    sha256(style),
                    "script",
                    script,
                    "scriptHash",
                    sha256(script)),
                view));
    return page.toString();
  }

  static String style() {
    return Resources.text(HtmlReport.class, "report.css");
  }

  /** Escapes markup, and keeps the app's control characters and direction marks out of the page. */
  private static final class Templates extends DefaultMustacheFactory {
    Templates() {
      super(name -> new StringReader(Resources.text(HtmlReport.class, name)));
    }

    @Override
    public void encode(String value, Writer writer) {
      super.encode(
          Stream.of(value.split("\r?\n", -1)).map(Log::printable).collect(Collectors.joining("\n")),
          writer);
    }
  }

  private static String sha256(String text) {
    return Base64.getEncoder().encodeToString(Digest.sha256(text.getBytes(UTF_8)));
  }
}
