package io.uiqa.audit.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.uiqa.testing.Members;
import io.uiqa.testing.Release;
import io.uiqa.testing.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A page declares each finding with its shrunk steps: {@code <meta name="expect" content="RULE |
 * SEVERITY | STEPS">}. Any other fails the test. {@code <meta name="sound">} names the rules that a
 * page only seems to break. {@code -Dfixtures=REGEX} restricts the pages.
 */
class FixturesTest {
  private static final Release RELEASE = new Release("chaos");
  private static final Pattern WANTED = Pattern.compile(System.getProperty("fixtures", ""));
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

  @TestFactory
  Stream<DynamicTest> aHangIsAFindingAndNotTheEnd() throws IOException {
    return audit(pages("(frozen|sound-work).*"), "chaos.frozenAfter=2s", CLICKS_ALONE);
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

  @Test
  void everyRuleHasAFaultyFixtureAndASoundLookAlike() throws IOException {
    List<String> rules =
        new ChaosAudit().rules().stream().map(rule -> rule.id().replace("chaos/", "")).toList();

    for (String kind : List.of("expect", "sound")) {
      Set<String> named = new HashSet<>();
      for (String page : allPages()) {
        declared(page, kind).forEach(entry -> named.add(StringUtils.substringBefore(entry, " |")));
      }
      assertThat(named).as(kind).containsExactlyInAnyOrderElementsOf(rules);
    }
  }

  private static List<String> allPages() throws IOException {
    try (Stream<Path> files = Files.list(FixtureApp.folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".html"))
          .sorted()
          .toList();
    }
  }

  private static List<String> pages(String names) throws IOException {
    return allPages().stream()
        .filter(name -> name.matches(names) && WANTED.matcher(name).find())
        .toList();
  }

  private static List<String> declared(String page, String kind) throws IOException {
    return Jsoup.parse(FixtureApp.folder().resolve(page))
        .select("meta[name=" + kind + "]")
        .eachAttr("content");
  }

  private static Stream<DynamicTest> audit(List<String> pages, String... settings)
      throws IOException {
    if (pages.isEmpty()) {
      return Stream.empty();
    }
    Stream<String> own = Stream.of("pages=" + String.join(",", pages), "chaos.actions=0");
    try (TestApp app = FixtureApp.start()) {
      ChaosRun run =
          ChaosRun.on(app, Stream.concat(own, Stream.of(settings)).toArray(String[]::new));
      return pages.stream().map(page -> dynamicTest(page, () -> check(run, page)));
    }
  }

  private static void check(ChaosRun run, String page) throws IOException {
    assertThat(run.seen().subjects())
        .as("not checked: %s", run.seen().notChecked())
        .contains("/" + page);
    assertThat(run.on("/" + page))
        .as("not checked: %s", run.seen().notChecked())
        .containsExactlyInAnyOrderElementsOf(declared(page, "expect"));
    assertThat(run.seen().notChecked()).noneMatch(gap -> gap.subject().startsWith("Signing out"));
    RELEASE.check("/" + page, run.seen());
  }
}
