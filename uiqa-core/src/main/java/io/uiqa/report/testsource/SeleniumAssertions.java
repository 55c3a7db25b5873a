package io.uiqa.report.testsource;

import io.uiqa.config.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What a generated test asserts of one rule, as {@code assertions.txt} has it. */
record SeleniumAssertions(List<String> lines) {
  private static final String BEFORE = "before: ";
  private static final String WHILE = " <- ";
  private static final Map<String, List<String>> BY_RULE = read();

  static SeleniumAssertions of(String rule) {
    String audit = StringUtils.substringBefore(rule, '/') + "/*";
    return new SeleniumAssertions(
        BY_RULE.getOrDefault(rule, BY_RULE.getOrDefault(audit, List.of())));
  }

  static Set<String> knownRules() {
    return BY_RULE.keySet();
  }

  private static Map<String, List<String>> read() {
    Map<String, List<String>> all = new HashMap<>();
    for (String section :
        Resources.text(SeleniumAssertions.class, "assertions.txt").split("(?m)^(?=\\[)", -1)) {
      List<String> lines = section.lines().filter(line -> !line.isBlank()).toList();
      if (section.startsWith("[")) {
        for (String rule : StringUtils.split(lines.get(0), "[ ]")) {
          all.put(rule, lines.subList(1, lines.size()));
        }
      }
    }
    return Map.copyOf(all);
  }

  /** What the assertion needs to know from before the last step. */
  List<String> beforeTheLastStep() {
    return lines.stream()
        .filter(line -> line.startsWith(BEFORE))
        .map(line -> line.substring(BEFORE.length()))
        .toList();
  }

  /** They hold placeholders such as {@code @PATH@}, and nothing of the app's. */
  List<String> atTheEnd() {
    return lines.isEmpty()
        ? List.of("Assumptions.abort(\"Put your own assertion here. uiqa saw: \" + @FINDING@);")
        : lines.stream()
            .filter(line -> !line.startsWith(BEFORE))
            .map(SeleniumAssertions::statement)
            .toList();
  }

  private static String statement(String line) {
    String expression = SeleniumSource.literal(StringUtils.substringAfter(line, WHILE));
    return line.contains(WHILE)
        ? "assertFalse(holds(%s), %s);"
            .formatted(
                expression.replace("@REQUEST@", "\" + new Json().toJson(@REQUEST@) + \""),
                SeleniumSource.literal(StringUtils.substringBefore(line, WHILE)))
        : line;
  }
}
