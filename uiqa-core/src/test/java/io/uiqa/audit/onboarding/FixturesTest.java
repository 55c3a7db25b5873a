package io.uiqa.audit.onboarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits all fixtures in one run. Each declares its findings as {@code <meta name="expect"
 * content="RULE | SEVERITY">}, and any other fails the test. One named {@code sound-} has a guide,
 * and one named {@code none-} has none. {@code -Dfixtures=REGEX} restricts the pages.
 */
class FixturesTest {
  private static final Release RELEASE = new Release("onboarding");
  @TempDir Path project;

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    Map<String, List<String>> fixtures = fixtures(System.getProperty("fixtures", ""));
    try (TestApp app = FixtureApp.start()) {
      Audited audited =
          Audited.run(
              app,
              project,
              Map.of(
                  "pages",
                  fixtures.keySet(),
                  "maxPages",
                  100,
                  "onboarding.maxGuides",
                  100,
                  "onboarding.screens",
                  "desktop"));
      return fixtures.entrySet().stream()
          .map(
              fixture ->
                  dynamicTest(
                      fixture.getKey(),
                      () -> check(fixture.getKey(), fixture.getValue(), audited)));
    }
  }

  @Test
  void everyRuleOfASinglePageHasAFaultyFixture() throws IOException {
    Stream<String> declared =
        fixtures("").values().stream()
            .flatMap(List::stream)
            .map(expected -> "onboarding/" + StringUtils.substringBefore(expected, " "));

    assertThat(new OnboardingAudit().rules())
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(declared.distinct(), Stream.of("onboarding/expectation")).toList());
  }

  private static void check(String page, List<String> expected, Audited audited) {
    List<GroupedFinding> findings =
        audited.findings().stream().filter(finding -> finding.pages().contains(page)).toList();
    List<String> subjects =
        audited.seen().subjects().stream()
            .filter(subject -> subject.endsWith(" on " + page))
            .toList();
    List<String> gaps = audited.gaps().stream().filter(gap -> gap.contains(page)).toList();
    String all =
        "%s %s %s"
            .formatted(findings.stream().map(GroupedFinding::message).toList(), subjects, gaps);

    assertThat(findings)
        .as(all)
        .map(
            finding ->
                StringUtils.substringAfter(finding.rule(), '/')
                    + " | "
                    + finding.severity().name().toLowerCase(Locale.ROOT))
        .containsExactlyInAnyOrderElementsOf(expected);
    RELEASE.check(page, audited.seen());
    Predicate<String> isGuide =
        subject -> subject.matches("The (tour|wizard|welcome dialog) on .*");
    if (page.startsWith("/sound-")) {
      assertThat(subjects).as(all).anyMatch(isGuide);
      assertThat(gaps.isEmpty()).as(all).isEqualTo(!page.matches(".*(on-server|unknown-values).*"));
    } else if (page.startsWith("/none-")) {
      assertThat(subjects).as(all).noneMatch(isGuide);
      assertThat(subjects.isEmpty()).as(all).isEqualTo(page.matches(".*(checkout|offer).*"));
    }
  }

  private static Map<String, List<String>> fixtures(String names) throws IOException {
    Map<String, List<String>> fixtures = new LinkedHashMap<>();
    for (Path file : FixtureApp.files()) {
      String name = file.getFileName().toString();
      if (name.endsWith(".html") && Pattern.compile(names).matcher(name).find()) {
        fixtures.put("/" + name, Jsoup.parse(file).select("meta[name=expect]").eachAttr("content"));
      }
    }
    assertThat(fixtures).as("fixtures that match %s", names).isNotEmpty();
    return fixtures;
  }
}
