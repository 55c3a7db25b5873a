package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.audit.Audit;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.testing.Members;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the audit on a sample of the {@link FixturePage}s that takes each kind of experiment, or on
 * those that {@code -Dfixtures=REGEX} names. {@link RulesTest} judges all of them.
 */
class FixturesTest {
  private static final String SAMPLE =
      "^(duplicate-mild|stale|leak|overlay-lock|layout|injection|frozen|crash|start-lost|session-stale)\\.";
  private static final Pattern WANTED = Pattern.compile(System.getProperty("fixtures", SAMPLE));
  private static final String LOOKS = "(sound-)?(overlay|leak|layout|injection|markup).*";
  private static final String CLICKS_ALONE =
      "chaos.without=tabs,keys,resize,scroll,history,paste,repeat,network,double-click";

  @TestFactory
  Stream<DynamicTest> clicksAndSlowResponses() throws IOException {
    return audit(
        pages("(?!start-|session-|crash|frozen|sound-work|" + LOOKS + ").*"),
        "chaos.without=tabs,keys,resize,scroll,history,paste,repeat");
  }

  @TestFactory
  Stream<DynamicTest> dialogsSizesAndPastedText() throws IOException {
    return audit(pages(LOOKS), "chaos.without=tabs,scroll,history,network");
  }

  /** For the scenarios the explorer would click first, and wait out all of pageTimeout. */
  @TestFactory
  Stream<DynamicTest> aHangIsAFindingAndNotTheEnd() throws IOException {
    return audit(
        pages("(frozen|sound-work).*"),
        "chaos.frozenAfter=2s",
        CLICKS_ALONE,
        "chaos.scenarios=false",
        "chaos.actions=6");
  }

  /** A tab takes a while to die, and must not count as frozen meanwhile. */
  @TestFactory
  Stream<DynamicTest> aCrashIsAFindingAndNotTheEnd() throws IOException {
    return audit(pages("crash.*"), "chaos.frozenAfter=25s", CLICKS_ALONE);
  }

  @TestFactory
  Stream<DynamicTest> theStartPageHasToWorkAfterwards() throws IOException {
    String[] monkeyAlone = {"chaos.scenarios=false", "chaos.actions=1"};
    return Stream.concat(
        audit(pages("start-lost.*"), monkeyAlone), audit(pages("start-sound.*"), monkeyAlone));
  }

  @TestFactory
  Stream<DynamicTest> aSignOutHasToReachTheOtherTab() throws IOException {
    return audit(
        pages("session-.*"),
        "login.page=/login",
        "login.username=ada",
        "login.password=" + Members.PASSWORD,
        "chaos.without=keys,resize,scroll,history,network,double-click,paste,repeat",
        "chaos.tabs=2");
  }

  private static List<FixturePage> pages(String names) {
    return FixturePage.all().stream()
        .filter(page -> page.file().matches(names) && WANTED.matcher(page.file()).find())
        .toList();
  }

  private static Stream<DynamicTest> audit(List<FixturePage> pages, String... settings)
      throws IOException {
    if (pages.isEmpty()) {
      return Stream.empty();
    }
    String named = pages.stream().map(FixturePage::file).collect(Collectors.joining(","));
    Stream<String> own = Stream.of("pages=" + named, "chaos.actions=0");

    List<GroupedFinding> released = pages.stream().flatMap(FixturePage::released).toList();
    List<Audit> audits =
        Stream.concat(Stream.of(new ChaosAudit()), released.stream().map(ChaosRun::replaying))
            .toList();
    try (TestApp app = FixtureApp.start()) {
      List<ChaosRun> runs =
          ChaosRun.of(audits, app, Stream.concat(own, Stream.of(settings)).toArray(String[]::new));
      pages.forEach(page -> page.store(runs.get(0)));
      return Stream.concat(
          pages.stream().map(page -> dynamicTest(page.file(), () -> page.check(runs.get(0)))),
          released.stream()
              .map(finding -> replays(finding, runs.get(1 + released.indexOf(finding)))));
    }
  }

  private static DynamicTest replays(GroupedFinding released, ChaosRun replay) {
    return dynamicTest(
        "the released steps of %s on %s".formatted(released.rule(), released.pages()),
        () ->
            assertThat(replay.findings())
                .as("not checked: %s", replay.seen().notChecked())
                .map(GroupedFinding::id)
                .containsExactly(released.id()));
  }
}
