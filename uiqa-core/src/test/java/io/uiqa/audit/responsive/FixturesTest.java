package io.uiqa.audit.responsive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Observations;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Element;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Audits fixtures in a browser: those that between them take each kind of experiment, and each way
 * in which a script reads a page. {@code -Dfixtures=REGEX} chooses others, and {@code
 * -Devidence.update} stores what {@link RulesTest} judges.
 */
class FixturesTest {
  private static final String SAMPLE =
      "^(breakpoint-(cross-origin|import)|collision-(frame|in-tab|picture-in-link)"
          + "|cut-off-(dialog-of-menu|drawing|zoom)|focus-hidden-drawer|long-text|narrow-range-gap|navigation-(dead-toggle|never-closes)"
          + "|overflow-(100vw|by-observer|in-menu-focus-style|lazy|on-resize|only-once|rtl|shadow)|touch-crowded|viewport-missing"
          + "|sound-(menu-nested|only-grows|sized-at-load|widgets))\\.";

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
    return audit(Fixture.matching(System.getProperty("fixtures", SAMPLE)), true);
  }

  /** A time budget changes the order of the work, and puts a new load between its parts. */
  @TestFactory
  Stream<DynamicTest> withinATimeBudgetTheFindingsAreTheSame() throws IOException {
    return audit(
        Fixture.matching(
            System.getProperty(
                "fixtures.hurried", "overflow-100vw|long-text|navigation-dead-toggle")),
        false,
        "timeBudget=30m");
  }

  private Stream<DynamicTest> audit(List<Fixture> fixtures, boolean stores, String... settings)
      throws IOException {
    Map<String, List<PageEvidence>> evidence = new ConcurrentHashMap<>();
    try (TestApp other = new TestApp();
        AuditRun run = Fixture.serve(fixtures, site, other, settings)) {
      run.showEvidenceTo(
          (page, piece) ->
              evidence.computeIfAbsent(page, none -> new ArrayList<>()).add((PageEvidence) piece));
      Observations seen = run.audit();
      Map<String, Fixture> byPath =
          fixtures.stream().collect(Collectors.toMap(Fixture::path, fixture -> fixture));
      Map<String, StoredPage> stored =
          run.onEachPage(
              (session, page) ->
                  resolve(
                      session,
                      page,
                      byPath.get(page.path()),
                      evidence.getOrDefault(page.path(), List.of())));
      return fixtures.stream()
          .map(
              fixture ->
                  dynamicTest(
                      fixture.path(),
                      () -> {
                        assertThat(seen.subjects())
                            .as("%s", seen.notChecked())
                            .contains(fixture.path());
                        if (stores) {
                          stored.get(fixture.path()).update(fixture);
                        }
                        fixture.check(seen.sightings(), stored.get(fixture.path()).matches());
                      }));
    }
  }

  private static StoredPage resolve(
      Session session, Page page, Fixture fixture, List<PageEvidence> evidence) {
    Map<String, List<String>> matches = new TreeMap<>();
    if (!fixture.expected().isEmpty()) {
      session.require(State.of(page, Screen.DESKTOP));
      session.call(RESOLVER, "scrollToEnd", Boolean.class);
      session.settle();
    }
    evidence.stream()
        .flatMap(
            piece ->
                piece instanceof PageEvidence.Named named
                    ? named.elements().stream()
                    : Stream.empty())
        .map(Element::selector)
        .forEach(
            selector ->
                matches.put(
                    selector,
                    fixture.expected().stream()
                        .map(Expectation::element)
                        .filter(
                            css ->
                                !css.equals("*")
                                    && session.call(
                                        RESOLVER,
                                        "namesOneThatMatches",
                                        Boolean.class,
                                        selector,
                                        css))
                        .toList()));
    return new StoredPage(page.template(), evidence, matches);
  }
}
