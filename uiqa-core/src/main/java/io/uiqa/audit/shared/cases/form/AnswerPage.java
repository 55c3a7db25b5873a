package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.words.Words;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What a page shows that may tell whether a form was taken.
 *
 * @param route where a redirect led, without ids, or empty when there was none
 * @param complaints the texts and fields that are marked as errors
 * @param showsForm whether it has the form's fields
 * @param keepsInput whether those hold what uiqa entered
 * @param praises whether something is marked as a success
 */
record AnswerPage(
    String route,
    Set<String> complaints,
    boolean showsForm,
    boolean keepsInput,
    boolean praises,
    String text,
    Set<String> words) {
  private static final Pattern ERROR = Pattern.compile("(?i)error|invalid|danger");
  private static final String HIDDEN =
      "script, style, template, [hidden], [style~=display: *none], .d-none, .hidden";

  static AnswerPage of(String html, String route, List<String> fieldNames) {
    Document page = Jsoup.parse(html);
    page.select(HIDDEN).remove();
    List<Element> fields =
        page.select("input:not([type=hidden]), textarea, select").stream()
            .filter(field -> fieldNames.contains(field.attr("name")))
            .toList();
    Set<String> complaints = new LinkedHashSet<>();
    for (Element element : page.body().select("[class], [id], [aria-invalid=true], [role=alert]")) {
      String marks = element.className() + " " + element.id();
      boolean marked =
          ERROR.matcher(marks).find()
              || element.attr("aria-invalid").equals("true")
              || (element.attr("role").equals("alert")
                  && !marks.matches("(?is).*(success|info|notice).*"));
      String words = element.is("input, textarea, select") ? element.attr("name") : element.text();
      if (marked && !element.is("a, button, body, [type=submit]") && words.length() > 1) {
        complaints.add(words);
      }
    }
    boolean keepsInput = fields.stream().anyMatch(field -> field.val().contains("uiqa"));
    boolean praises =
        page.select("[class*=success], [role=status]").stream()
            .anyMatch(one -> !one.is("a, button, input") && one.hasText());
    page.select("textarea, select").remove();
    String text = page.text();
    return new AnswerPage(
        route, complaints, !fields.isEmpty(), keepsInput, praises, text, wordsOf(text));
  }

  static Set<String> wordsOf(String text) {
    return Words.of(text).stream()
        .filter(word -> word.length() < 30 && !word.matches("\\d+|.*uiqa.*"))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
