package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.responsive.rule.LayoutFault;
import io.uiqa.audit.responsive.rule.ResponsiveRule;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.map.Page;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the reported ranges against a look at every pixel. That takes 1,601 layouts a page, so only
 * {@code -Dfixtures.bruteForce=all} does it for every fixture with a swept finding.
 */
class BruteForceTest {
  private static final String USUAL =
      "breakpoint-container|real-header-second-row|real-footer-link";
  private static final int MIN = 320;
  private static final int MAX = 1920;

  /** These compare widths or use the page, so no single layout shows them. */
  private static final List<String> NOT_SWEPT =
      List.of("responsive/narrow-range", "responsive/navigation-unreachable");

  @TempDir Path site;

  @TestFactory
  Stream<DynamicTest> theReportedRangesEqualThoseOfEveryPixel() throws IOException {
    boolean all = "all".equals(System.getProperty("fixtures.bruteForce"));
    List<Fixture> fixtures =
        Fixture.matching(all ? System.getProperty("fixtures", "") : USUAL).stream()
            .filter(fixture -> !sweptRules(fixture).isEmpty())
            .toList();
    try (TestApp other = new TestApp();
        AuditRun run = Fixture.serve(fixtures, site, other)) {
      List<Sighting> sightings = run.audit().sightings();
      Map<String, Map<String, List<WidthRange>>> swept = run.onEachPage(BruteForceTest::everyPixel);
      return fixtures.stream()
          .map(
              fixture ->
                  dynamicTest(
                      fixture.path(),
                      () -> compare(fixture, sightings, swept.get(fixture.path()))));
    }
  }

  private static List<String> sweptRules(Fixture fixture) {
    return fixture.expected().stream()
        .filter(expected -> expected.hasRange() && !expected.opened())
        .flatMap(expected -> expected.rules().stream())
        .filter(rule -> !NOT_SWEPT.contains(rule))
        .toList();
  }

  private static Map<String, List<WidthRange>> everyPixel(Session session, Page address) {
    ResizedPage page = new ResizedPage(address, AuditRun.LIMITS).in(session);
    PageFindings findings = new PageFindings(address, ResponsiveRule.all());
    Map<String, List<WidthRange>> byRule = new HashMap<>();
    page.load(ScreenPlan.window(MIN));
    for (int width = MIN; width <= MAX; width++) {
      for (LayoutFault fault : findings.judge(page.showUndrawn(ScreenPlan.window(width)))) {
        byRule
            .computeIfAbsent(fault.rule().id(), rule -> new ArrayList<>())
            .add(new WidthRange(width, width));
      }
    }
    return byRule;
  }

  private static void compare(
      Fixture fixture, List<Sighting> sightings, Map<String, List<WidthRange>> swept) {
    List<String> rules = sweptRules(fixture);
    List<WidthRange> reported =
        sightings.stream()
            .filter(
                seen ->
                    seen.occurrence().page().equals(fixture.path()) && rules.contains(seen.rule()))
            .flatMap(seen -> seen.occurrence().widths().stream())
            .filter(range -> range.min() <= MAX)
            .map(range -> new WidthRange(range.min(), Math.min(range.max(), MAX)))
            .toList();
    List<WidthRange> found =
        rules.stream().flatMap(rule -> swept.getOrDefault(rule, List.of()).stream()).toList();
    assertThat(WidthRange.union(reported))
        .as("%s on %s", rules, fixture.path())
        .isNotEmpty()
        .isEqualTo(WidthRange.union(found));
  }
}
