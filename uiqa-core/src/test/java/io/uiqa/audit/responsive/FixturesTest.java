package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageScript;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits all fixtures in one run. A finding that its page does not declare fails the test, whatever
 * its severity. {@code -Dfixtures=REGEX} restricts the pages.
 */
class FixturesTest {
  private static final Release RELEASE = new Release("responsive");

  /** Apart from the product's own resolver, so that a fault in that cannot hide itself. */
  private static final PageScript RESOLVER =
      new PageScript(
          """
          function scrollToEnd() {
            scrollTo(0, document.documentElement.scrollHeight);
          }
          function namesOneThatMatches(selector, css) {
            let root = document;
            let element;
            for (const step of selector.split(" >>> ")) {
              const found = root ? root.querySelectorAll(step) : [];
              if (found.length !== 1) return false;
              element = found[0];
              root = element.shadowRoot ?? element.contentDocument;
            }
            return element.matches(css);
          }
          """);

  @TempDir Path site;

  @TestFactory
  Stream<DynamicTest> eachPageGivesTheFindingsThatItDeclaresAndNoOthers() throws IOException {
    List<Fixture> fixtures = Fixture.matching(System.getProperty("fixtures", ""));
    try (TestApp other = new TestApp();
        AuditRun run = Fixture.serve(fixtures, site, other)) {
      Observations seen = run.audit();
      List<GroupedFinding> findings = run.findingsOf(seen);
      AuditContext context = run.context();
      List<Attempt<List<String>>> mismatches =
          context
              .tabs()
              .map(fixtures, (tab, fixture) -> mismatches(context, tab, fixture, findings));
      List<DynamicTest> tests = new ArrayList<>();
      for (int index = 0; index < fixtures.size(); index++) {
        String path = fixtures.get(index).path();
        Attempt<List<String>> wrong = mismatches.get(index);
        tests.add(
            dynamicTest(
                path,
                () -> {
                  assertThat(seen.subjects()).as("%s", seen.notChecked()).contains(path);
                  List<String> lines = AuditRun.resultOf(wrong);
                  assertThat(lines)
                      .withFailMessage(
                          "%s%n  %s%n%s",
                          path, String.join("\n  ", lines), account(path, findings, seen))
                      .isEmpty();
                  RELEASE.check(path, seen);
                }));
      }
      addSharedCause(fixtures, findings, tests);
      return tests.stream();
    }
  }

  private static void addSharedCause(
      List<Fixture> fixtures, List<GroupedFinding> findings, List<DynamicTest> tests) {
    List<String> pages =
        fixtures.stream()
            .map(Fixture::path)
            .filter(path -> path.startsWith("/shared-cause"))
            .toList();
    if (!pages.isEmpty()) {
      tests.add(
          dynamicTest(
              "one cause on several pages is one finding",
              () ->
                  assertThat(findings)
                      .filteredOn(finding -> finding.pages().stream().anyMatch(pages::contains))
                      .extracting(GroupedFinding::pages)
                      .containsExactly(pages)));
    }
  }

  private static List<String> mismatches(
      AuditContext context, Tab tab, Fixture fixture, List<GroupedFinding> findings) {
    List<GroupedFinding> left = new ArrayList<>(on(fixture.path(), findings));
    if (!left.isEmpty()) {
      Page page =
          context.map().pages().stream()
              .filter(each -> each.path().equals(fixture.path()))
              .findFirst()
              .orElseThrow();
      assertThat(context.map().open(tab, page)).isEmpty();
      tab.call(RESOLVER, "scrollToEnd", Boolean.class);
      tab.settle();
    }
    List<String> wrong = new ArrayList<>();
    for (Expectation expected : fixture.expected()) {
      left.stream()
          .filter(
              finding ->
                  places(fixture.path(), finding)
                      .allMatch(
                          place -> expected.fits(finding, place) && names(tab, place, expected)))
          .findFirst()
          .ifPresentOrElse(left::remove, () -> wrong.add("Missing: " + expected));
    }
    left.stream()
        .filter(finding -> !fixture.allowed().contains(finding.rule()))
        .forEach(finding -> wrong.add("Not declared: " + finding.rule() + " " + finding.id()));
    return wrong;
  }

  private static boolean names(Tab tab, Occurrence place, Expectation expected) {
    return expected.element().equals("*")
        || Stream.of(place.selector(), place.otherSelector())
            .filter(Objects::nonNull)
            .anyMatch(
                selector ->
                    tab.call(
                        RESOLVER,
                        "namesOneThatMatches",
                        Boolean.class,
                        selector,
                        expected.element()));
  }

  private static List<GroupedFinding> on(String page, List<GroupedFinding> findings) {
    return findings.stream().filter(finding -> finding.pages().contains(page)).toList();
  }

  private static Stream<Occurrence> places(String page, GroupedFinding finding) {
    return finding.occurrences().stream().filter(place -> place.page().equals(page));
  }

  private static String account(String page, List<GroupedFinding> findings, Observations seen) {
    List<String> lines = new ArrayList<>();
    for (GroupedFinding finding : on(page, findings)) {
      lines.add(
          "  Found %s %s %s: %s"
              .formatted(finding.id(), finding.severity(), finding.rule(), finding.message()));
      places(page, finding)
          .limit(5)
          .map(
              place ->
                  "    %s, against %s, %s, on %s, after %s"
                      .formatted(
                          place.selector(),
                          place.otherSelector(),
                          WidthRange.describe(place.widths()),
                          place.screens(),
                          place.steps()))
          .forEach(lines::add);
    }
    seen.notChecked().stream()
        .filter(gap -> gap.subject().equals(page))
        .forEach(gap -> lines.add("  Not checked: " + gap.reason()));
    return String.join("\n", lines);
  }

  @Test
  void everyRuleThatNeedsNoStoredScreenshotHasAFaultyFixture() throws IOException {
    List<String> declared =
        Fixture.matching("").stream()
            .flatMap(fixture -> fixture.expected().stream())
            .flatMap(expected -> expected.rules().stream())
            .distinct()
            .toList();
    assertThat(new ResponsiveAudit().rules())
        .filteredOn(rule -> !rule.equals(StoredScreenshots.RULE))
        .extracting(RuleDescription::id)
        .containsExactlyInAnyOrderElementsOf(declared);
  }
}
