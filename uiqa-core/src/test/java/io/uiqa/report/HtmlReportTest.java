package io.uiqa.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.api.Severity;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.finding.GroupedFinding;
import io.uiqa.model.finding.GroupedFinding.State;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Results;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Verdict;
import io.uiqa.model.finding.WidthRange;
import io.uiqa.model.step.Step;
import io.uiqa.report.testsource.SeleniumSource;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static final String RULE = "responsive/horizontal-overflow";
  private static final List<RuleDescription> RULES =
      List.of(
          new RuleDescription(
              RULE, Severity.MAJOR, "The page scrolls sideways.", "Let it shrink."));
  private static final AuditResult AUDIT =
      new AuditResult(
          "responsive",
          AuditResult.Status.INCOMPLETE,
          75_000,
          2,
          List.of("/", "/pricing"),
          List.of(new NotChecked("/a", "Over maxPages"), new NotChecked("/b", "Over maxPages")),
          null);

  @Test
  void theVerdictAndItsReasonsComeFirst() {
    Document page = render(finding("aa", Severity.MAJOR, State.NEW, place("/")));

    assertThat(page.expectFirst("main > *").select("h1, p").eachText())
        .containsExactly(
            "Failed",
            "Too many.",
            "Incomplete: 1 of 1 audit (responsive). What was not checked may have faults too.");
    assertThat(page.select(".tallies li").eachText())
        .containsExactly("0 critical", "1 major", "0 minor", "0 info");
  }

  @Test
  void anAuditSaysWhatItCheckedAndWhatItLeftOut() {
    Element card = render().expectFirst(".audit");

    assertThat(card.select("dd").eachText()).containsExactly("2", "2", "0", "1 min 15 s");
    assertThat(card.select(".checked li").eachText()).containsExactly("/", "/pricing");
    assertThat(card.select(".left-out .note").eachText()).containsExactly("Over maxPages /a /b");
  }

  @Test
  void anAuditThatCouldNotRunShowsItsFault() {
    Verdict verdict = new Verdict(Verdict.Status.ERROR, List.of("No browser."), List.of());
    AuditResult audit = AuditResult.failed("responsive", Duration.ZERO, "No browser.");

    Document page = parse(new Results(1, "", 1, "b", verdict, List.of(audit), List.of()), RULES);

    assertThat(page.select("h1").text()).isEqualTo("Could not finish, on no part of the app");
    assertThat(page.select(".audit .note").text()).isEqualTo("No browser.");
    assertThat(page.select("#findings, #ignored")).isEmpty();
  }

  @Test
  void findingsComeWorstFirstAndEveryLinkToOneLands() {
    Document page =
        render(
            finding("bb", Severity.MINOR, State.NEW, place("/")),
            finding("aa", Severity.MAJOR, State.NEW, place("/")));

    assertThat(page.select(".finding").eachAttr("id")).containsExactly("aa", "bb");
    assertThat(page.select(".finding:has(.failing)").eachAttr("id")).containsExactly("aa");
    assertThat(page.select("a").eachAttr("href")).containsOnly("#aa", "#bb");
  }

  @Test
  void aFindingSaysHowToFixReproduceAndIgnoreIt() {
    Occurrence place =
        place("/")
            .at("table", "nav", "Prices", List.of())
            .when(
                List.of(new WidthRange(320, 611)),
                List.of("phone", "tablet"),
                List.of(new Step("click", "#menu", "Menu")));

    Element card = render(finding("aa", Severity.MAJOR, State.NEW, place)).expectFirst("#aa");

    assertThat(card.select("h3, .fix, .explanation, .reproduce").eachText())
        .containsExactly("Too wide.", "Fix: Wrap it.", "The page scrolls sideways.", "mvn verify");
    assertThat(card.select(".ignore pre").text()).contains("<ignore>", "<id>aa</id>", "<reason>");
    assertThat(card.select(".place dd").eachText())
        .containsExactly(
            "/",
            "table",
            "nav",
            "Prices",
            "from 320 to 611 px",
            "phone, tablet",
            "clicking 'Menu' #menu");
  }

  @Test
  void aFindingThatShowsInABrowserOffersItsStepsAsATest() {
    Occurrence place =
        Occurrence.on("/")
            .when(List.of(), List.of(), List.of(new Step("click", "ul > <b>", "Add")));
    GroupedFinding blank =
        new GroupedFinding(
            "aa",
            "chaos/blank-page",
            Severity.CRITICAL,
            State.NEW,
            "Blank.",
            "",
            "",
            List.of(place));

    GroupedFinding leak =
        new GroupedFinding(
            "cc", "negative/leak", Severity.MAJOR, State.NEW, "Leak.", "", "", List.of(place));

    Document page = render(blank, finding("bb", Severity.MAJOR, State.NEW, place), leak);

    assertThat(page.expectFirst("#aa .selenium pre").wholeText())
        .contains("click(\"ul > <b>\");")
        .isEqualTo(SeleniumSource.of(blank, "http://localhost").orElseThrow());
    assertThat(page.select("#aa button").eachAttr("data-copy")).contains(".selenium pre");
    assertThat(page.expectFirst("#bb .selenium pre").text()).contains("The page scrolls sideways");
    assertThat(page.expectFirst("#cc").text()).doesNotContain("Selenium");
  }

  @Test
  void theRulerMarksTheWidthsAndWhereThePicturesWereTaken() {
    Occurrence place =
        place("/")
            .withScreenshot("evidence/aa-1.png", 320)
            .withGoodScreenshot("evidence/aa-1-good.png", 720);

    Document page = render(finding("aa", Severity.MAJOR, State.NEW, place("/other"), place));

    assertThat(page.select(".band").eachAttr("width")).containsExactly("19.95%");
    assertThat(page.select(".pin").eachAttr("x")).containsExactly("0.00%", "20.00%");
    assertThat(page.select("a > img[loading=lazy]").eachAttr("src"))
        .containsExactly("evidence/aa-1.png", "evidence/aa-1-good.png")
        .isEqualTo(page.select("a:has(img)").eachAttr("href"));
  }

  @Test
  void eitherPictureAndTheWidthsMayBeAbsent() {
    Document page =
        render(
            finding("aa", Severity.MAJOR, State.NEW, place("/").withGoodScreenshot("g.png", 720)),
            finding("bb", Severity.MAJOR, State.NEW, Occurrence.on("/")));

    assertThat(page.select("#aa .pictures figure").eachAttr("class")).containsExactly("good");
    assertThat(page.select("#aa .pin.faulty, #bb figure")).isEmpty();
  }

  @Test
  void aLongListOfOccurrencesIsFoldedButComplete() {
    Occurrence[] places =
        IntStream.range(0, 40).mapToObj(index -> place("/" + index)).toArray(Occurrence[]::new);

    Document page = render(finding("aa", Severity.MAJOR, State.NEW, places));

    assertThat(page.select(".place")).hasSize(40);
    assertThat(page.select("details.more:not([open]) .place")).hasSize(37);
    assertThat(page.select(".more > summary").text()).isEqualTo("37 more occurrences");
  }

  @Test
  void whatIsIgnoredStandsApartWithItsReason() {
    Document page =
        render(
            finding("aa", Severity.MAJOR, State.NEW, place("/x").ignoredBecause("Old"), place("/")),
            finding("bb", Severity.MAJOR, State.IGNORED, place("/").ignoredBecause("Vendor")));

    assertThat(page.select("#findings .finding").eachAttr("id")).containsExactly("aa");
    assertThat(page.select("#aa .excused dd").eachText()).contains("/x", "Old").doesNotContain("/");
    assertThat(page.select("#ignored #bb .reason").text()).isEqualTo("Ignored: Vendor");
  }

  @Test
  void hostileTextStaysText() {
    String hostile = "\"'></title></code><script>x()</script><img src=x onerror=x()>{{style}}&lt;";

    Document page = withEveryText(hostile);
    Document harmless = withEveryText("plain text");

    assertThat(page.getAllElements().stream().map(HtmlReportTest::shape).toList())
        .isEqualTo(harmless.getAllElements().stream().map(HtmlReportTest::shape).toList());
    // In a test's source the text is a Java literal, which SeleniumSourceTest compiles.
    List.of(page, harmless).forEach(one -> one.select(".selenium pre").empty());
    assertThat(page.text()).isEqualTo(harmless.text().replace("plain text", hostile));
  }

  @Test
  void aPictureThatIsNoRelativePathIsLeftOut() {
    Occurrence place =
        place("/").withScreenshot("javascript:x()", 320).withGoodScreenshot("//host/a.png", 720);

    assertThat(render(finding("aa", Severity.MAJOR, State.NEW, place)).select("img, .pictures"))
        .isEmpty();
  }

  @Test
  void halfASurrogatePairCanStillBeSaved() {
    assertThat(UTF_8.newEncoder().canEncode(withEveryText("cut \uD83D").outerHtml())).isTrue();
  }

  @Test
  void thePolicyAllowsTheReportsOwnStylesAndScriptAlone() throws Exception {
    Document page = render(finding("aa", Severity.MAJOR, State.NEW, place("/")));
    byte[] style = page.expectFirst("style").data().getBytes(UTF_8);
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(style);

    assertThat(page.select("meta[http-equiv=Content-Security-Policy]").attr("content"))
        .startsWith("default-src 'none';")
        .doesNotContain("unsafe")
        .contains("file: 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
    assertThat(page.select("script[src], [style], [src*=//], [href*=//]")).isEmpty();
  }

  private static String shape(Element element) {
    return element.tagName() + element.attributes().size();
  }

  private static Document withEveryText(String text) {
    Occurrence place =
        Occurrence.on(text)
            .at(text, text, text, List.of())
            .when(List.of(), List.of(text), List.of(new Step(text, text, text)))
            .withScreenshot("a.png", 320);
    List<Occurrence> places = List.of(place, place.ignoredBecause(text));
    return parse(
        new Results(
            1,
            text,
            1,
            text,
            new Verdict(Verdict.Status.FAILED, List.of(text), List.of()),
            List.of(
                new AuditResult(
                    "responsive",
                    AuditResult.Status.FAILED,
                    1,
                    1,
                    List.of(text),
                    List.of(new NotChecked(text, text)),
                    text)),
            List.of(
                new GroupedFinding(
                    text, RULE, Severity.MAJOR, State.NEW, text, text, text, places))),
        List.of(new RuleDescription(RULE, Severity.MAJOR, text, text)));
  }

  private static Occurrence place(String page) {
    return Occurrence.on(page).when(List.of(new WidthRange(320, 719)), List.of(), List.of());
  }

  private static GroupedFinding finding(
      String id, Severity severity, State state, Occurrence... places) {
    return new GroupedFinding(
        id, RULE, severity, state, "Too wide.", "Wrap it.", "mvn verify", List.of(places));
  }

  private static Document render(GroupedFinding... findings) {
    Verdict verdict = new Verdict(Verdict.Status.FAILED, List.of("Too many."), List.of("aa"));
    return parse(
        new Results(1, "http://localhost", 1, "b", verdict, List.of(AUDIT), List.of(findings)),
        RULES);
  }

  private static Document parse(Results results, List<RuleDescription> rules) {
    return Jsoup.parse(HtmlReport.render(results, rules));
  }
}
