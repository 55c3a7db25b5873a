package io.uiqa.audit.shared.cases.form;

import io.uiqa.config.words.Words;
import io.uiqa.input.FormField;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What a page shows that may tell whether a form was taken.
 *
 * @param route where a redirect led, without ids, or empty when there was none
 * @param complaints the texts and fields that are marked as errors
 * @param alerts the texts that are only announced, which some libraries do for a success too
 * @param neighbours for those that are tied to a field or stand by it alone, the name of that
 * @param showsForm whether it has the form's fields
 * @param keepsInput whether those hold what uiqa entered
 * @param praises whether something is marked as a success
 * @param pieces the text that each element holds itself
 */
record AnswerPage(
    String route,
    Set<String> complaints,
    Set<String> alerts,
    Map<String, String> neighbours,
    boolean showsForm,
    boolean keepsInput,
    boolean praises,
    String text,
    List<String> pieces,
    Map<String, Long> words) {
  private static final Pattern ERROR = Pattern.compile("(?i)error|invalid|danger");
  private static final String HIDDEN =
      "script, style, template, [hidden], [style~=display: *none], .d-none, .hidden";

  static AnswerPage of(String html, String route, List<FormField> form) {
    List<String> sent = form.stream().filter(FormField::isFreeText).map(FormField::value).toList();
    Set<String> fieldNames =
        form.stream()
            .map(FormField::name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    Document page = Jsoup.parse(html);
    page.select(HIDDEN).remove();
    List<Element> fields =
        page.select("input:not([type=hidden]), textarea, select").stream()
            .filter(
                field ->
                    fieldNames.contains(field.attr("name"))
                        || fieldNames.contains(field.attr("aria-label")))
            .toList();
    boolean keepsInput =
        fields.stream()
            .filter(field -> field.is("textarea, input:not([type=checkbox], [type=radio])"))
            .anyMatch(
                field ->
                    field.val().contains("uiqa")
                        || sent.stream()
                            .anyMatch(value -> value.length() > 3 && value.equals(field.val())));
    Set<String> complaints = new LinkedHashSet<>();
    Set<String> alerts = new LinkedHashSet<>();
    Map<String, String> neighbours = new HashMap<>();
    for (Element element : page.body().select("[class], [id], [aria-invalid=true], [role=alert]")) {
      String marks = element.className() + " " + element.id();
      boolean marked = ERROR.matcher(marks).find() || element.attr("aria-invalid").equals("true");
      boolean alert =
          element.attr("role").equals("alert") && !marks.matches("(?is).*(success|info|notice).*");
      String words =
          element.is("input, textarea, select") ? nameOf(element, fieldNames) : element.text();
      if ((marked || alert)
          && !element.is("a, button, body, [type=submit]")
          && words.length() > 1) {
        (marked ? complaints : alerts).add(words);
        neighbourOf(element, fields)
            .ifPresent(field -> neighbours.put(words, nameOf(field, fieldNames)));
      }
    }
    boolean praises =
        page.select("[class*=success], [role=status]").stream()
            .anyMatch(one -> !one.is("a, button, input") && one.hasText());
    page.select("textarea, select").remove();
    String text = page.text();
    return new AnswerPage(
        route,
        complaints,
        alerts,
        neighbours,
        !fields.isEmpty(),
        keepsInput,
        praises,
        text,
        page.body().getAllElements().stream()
            .map(Element::ownText)
            .filter(one -> !one.isEmpty())
            .toList(),
        wordsOf(text));
  }

  private static String nameOf(Element field, Set<String> known) {
    return field.attr(known.contains(field.attr("aria-label")) ? "aria-label" : "name");
  }

  private static Optional<Element> neighbourOf(Element complaint, List<Element> fields) {
    return fields.stream()
        .filter(
            field -> List.of(field.attr("aria-describedby").split(" ")).contains(complaint.id()))
        .filter(any -> !complaint.id().isEmpty())
        .findFirst()
        .or(
            () ->
                Stream.concat(Stream.of(complaint), complaint.parents().stream().limit(4))
                    .map(
                        part ->
                            fields.stream()
                                .filter(
                                    field -> field.equals(part) || field.parents().contains(part))
                                .toList())
                    .filter(inside -> !inside.isEmpty())
                    .findFirst()
                    .filter(inside -> inside.size() == 1)
                    .map(inside -> inside.get(0)));
  }

  /** How often a text has each word. */
  static Map<String, Long> wordsOf(String text) {
    return Words.of(text).stream()
        .filter(word -> word.length() < 30 && !word.matches("\\d+|.*uiqa.*"))
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
  }
}
