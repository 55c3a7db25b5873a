package io.uiqa.report.testsource;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Resources;
import io.uiqa.config.Url;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.CaseUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Writes a finding's moves as a JUnit and Selenium test, which fails while the fault is there. Text
 * from the app goes only into string literals.
 */
public final class SeleniumSource {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z_]+)@");
  private static final String AUDIT = "chaos/";

  private SeleniumSource() {}

  /** Empty for a finding of another audit. */
  public static Optional<String> of(GroupedFinding finding, String baseUrl) {
    Optional<Url> base = Url.parse(baseUrl);
    if (!finding.rule().startsWith(AUDIT) || finding.occurrences().isEmpty() || base.isEmpty()) {
      return Optional.empty();
    }
    String rule = finding.rule().substring(AUDIT.length());
    Occurrence place = finding.occurrences().get(0);
    List<String> lines = new SeleniumSteps(rule, place).lines();
    Map<String, String> parts =
        Map.of(
            "CLASS", "Finding" + finding.id().replaceAll("\\W", "") + "Test",
            "METHOD",
                CaseUtils.toCamelCase(
                    "shows-no-"
                        + rule.replaceAll("[^a-z-]", "").replace("no-recovery", "lasting-damage"),
                    false,
                    '-'),
            "BASE_URL", literal(base.get().origin() + new BaseUrl(base.get()).root()),
            "STEPS", lines.stream().map(line -> "    " + line).collect(Collectors.joining("\n")));
    List<String> sections =
        List.of(Resources.text(SeleniumSource.class, "selenium-test.txt").split("\n#", -1));
    String test =
        PLACEHOLDER
            .matcher(sections.get(0))
            .replaceAll(
                found -> Matcher.quoteReplacement(String.valueOf(parts.get(found.group(1)))));
    return Optional.of(
        test + helpers(sections.subList(1, sections.size()), String.join("\n", lines)) + "\n}\n");
  }

  /** The methods that the steps call, and those that these call. Each starts with its name. */
  private static String helpers(List<String> all, String steps) {
    Set<String> used = new HashSet<>();
    int known = -1;
    while (known < used.size()) {
      known = used.size();
      String code = steps + String.join("", used);
      all.stream()
          .filter(
              helper ->
                  Pattern.compile("(?<![.\\w])" + StringUtils.substringBefore(helper, '\n') + "\\(")
                      .matcher(code)
                      .find())
          .forEach(used::add);
    }
    return all.stream()
        .filter(used::contains)
        .map(helper -> "\n\n" + StringUtils.substringAfter(helper, '\n').stripTrailing())
        .collect(Collectors.joining());
  }

  static String literal(String text) {
    return '"' + StringEscapeUtils.escapeJava(text) + '"';
  }
}
