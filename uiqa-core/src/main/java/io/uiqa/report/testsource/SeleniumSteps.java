package io.uiqa.report.testsource;

import static io.uiqa.report.testsource.SeleniumSource.literal;

import io.uiqa.config.PageName;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The statements of a generated test: the moves of one occurrence, and its rule's assertion. */
final class SeleniumSteps {
  private static final String BLOCKED =
      "[document.elementFromPoint(innerWidth - 4, innerHeight - 4)].some((top) => top?.offsetWidth"
          + " >= 0.9 * innerWidth && /fixed|absolute/.test(getComputedStyle(top).position))";
  private static final String LOCKED =
      "[document.documentElement, document.body].map((part) => getComputedStyle(part)).some((style)"
          + " => /hidden|clip/.test(style.overflowY) || style.pointerEvents === 'none')";

  private final String rule;
  private final Occurrence place;
  private final boolean phone;
  private final List<List<String>> steps = new ArrayList<>();
  private int width;
  private int height;
  private int repeats = 1;

  SeleniumSteps(String rule, Occurrence place) {
    this.rule = rule;
    this.place = place;
    this.phone = place.screens().contains("phone");
    this.width = phone ? 390 : 1280;
    this.height = phone ? 844 : 720;
  }

  List<String> lines() {
    List<String> lines =
        new ArrayList<>(List.of(screen(width, height), open(PageName.addressOf(place.page()))));
    for (Step step : place.steps()) {
      steps.add(statements(step));
    }
    for (int at = 0; at < steps.size(); at++) {
      lines.addAll(at == steps.size() - 1 ? preparation() : List.of());
      lines.addAll(steps.get(at));
    }
    lines.addAll(steps.isEmpty() ? preparation() : List.of());
    lines.add("");
    lines.addAll(assertions());
    return lines;
  }

  private List<String> statements(Step move) {
    String target = literal(move.selector());
    int number = Math.max(0, NumberUtils.toInt(move.value()));
    return switch (move.verb()) {
      case PAUSE,
          CLICK_BESIDE,
          LEAVE,
          SCROLL_INTO_VIEW,
          SEND,
          HOLD_UNSENT,
          HOLD_PAGE,
          ANSWER,
          ANSWER_EMPTIED,
          REFUSE,
          GO_OFFLINE,
          GO_ONLINE,
          THROTTLE ->
          throw new IllegalArgumentException();
      case CLICK -> List.of("click(" + target + ");");
      case DOUBLE_CLICK -> List.of("clickInARow(" + target + ", 2);");
      case HAMMER -> List.of("clickInARow(" + target + ", " + number + ");");
      case FILL, FILL_FORM ->
          Stream.concat(move.fields().stream().map(SeleniumSteps::fill), Stream.of("settle();"))
              .toList();
      case TYPE -> settled("fill(" + target + ", " + literal(move.value()) + ");");
      case PASTE ->
          settled(
              "fill("
                  + target
                  + ", "
                  + Paste.named(move.value()).map(SeleniumSteps::text).orElse("\"\"")
                  + ");");
      case PRESS -> List.of("press(" + key(move.value()) + ");");
      case SCROLL_TO ->
          settled(
              "browser.executeScript(\"scrollTo(0, (document.documentElement.scrollHeight -"
                  + " innerHeight) * "
                  + number
                  + " / 100)\");");
      case RESIZE ->
          settled(
              screen(
                  NumberUtils.toInt(StringUtils.substringBefore(move.value(), 'x')),
                  NumberUtils.toInt(StringUtils.substringAfter(move.value(), 'x'))));
      case ROTATE -> settled(turned());
      case ZOOM -> settled(screen(128_000 / Math.max(1, number), 72_000 / Math.max(1, number)));
      case BACK -> settled("browser.navigate().back();");
      case FORWARD -> settled("browser.navigate().forward();");
      case RELOAD -> settled("browser.navigate().refresh();");
      case GO_TO, START_OVER -> List.of(open(move.value()));
      case HOLD -> List.of("hold();");
      case RELEASE, RELEASE_REVERSED ->
          List.of("release(" + (move.verb() == Verb.RELEASE_REVERSED) + ");");
      case OPEN_TABS -> loop(number, List.of("inAnotherTab(() -> {});"));
      case REPEAT -> repeat(number);
      case COME_SIGNED_OUT ->
          List.of(
              "browser.manage().deleteAllCookies();",
              "browser.executeScript(\"localStorage.clear(); sessionStorage.clear()\");",
              open(place.page()));
      case SIGN_OUT_ELSEWHERE ->
          List.of("inAnotherTab(() -> signOut());", "browser.navigate().refresh();", "settle();");
      case HOVER -> dispatch(target, "dispatchEvent(new MouseEvent('mouseover', {bubbles: true}))");
      case RIGHT_CLICK ->
          dispatch(target, "dispatchEvent(new MouseEvent('contextmenu', {bubbles: true}))");
      case FOCUS -> dispatch(target, "focus()");
      case SCROLL -> dispatch(target, "scrollTo(0, 1e9)");
      // Only a journey takes these, and a test starts on the journey's first page.
      case CREATE, OPEN, WAIT, SELECT, UNKNOWN -> List.of();
    };
  }

  private static List<String> dispatch(String target, String call) {
    return settled(
        "browser.executeScript(%s, %s);"
            .formatted(literal("document.querySelector(arguments[0])." + call), target));
  }

  private static List<String> settled(String statement) {
    return List.of(statement, "settle();");
  }

  private static String open(String path) {
    return "open(" + literal(path) + ");";
  }

  private String screen(int across, int down) {
    width = across;
    height = down;
    return "screen(%s, %s, %s);".formatted(across, down, phone);
  }

  private String turned() {
    return screen(/* across= */ height, /* down= */ width);
  }

  /** A value that the user has given is not saved, so the test asks for it. */
  private static String fill(Step field) {
    String value =
        field.value().isEmpty()
            ? "System.getProperty(" + literal(field.label()) + ", \"\")"
            : literal(field.value());
    return "fill(" + literal(field.selector()) + ", " + value + ");";
  }

  private static String text(Paste paste) {
    return literal(paste.part()) + (paste.times() > 1 ? ".repeat(" + paste.times() + ")" : "");
  }

  private static String key(String label) {
    return switch (label) {
      case "Shift+Tab" -> "Keys.chord(Keys.SHIFT, Keys.TAB)";
      case "Backspace" -> "Keys.BACK_SPACE";
      default ->
          "Keys."
              + label
                  .replaceAll("[^A-Za-z]", "")
                  .replaceAll("(?<=.)(?=[A-Z])", "_")
                  .toUpperCase(Locale.ROOT);
    };
  }

  private List<String> repeat(int times) {
    repeats = times;
    return loop(
        times, steps.stream().skip(Math.max(0, steps.size() - 2)).flatMap(List::stream).toList());
  }

  private static List<String> loop(int times, List<String> body) {
    // A loop within a loop needs a counter of another name.
    long inner = body.stream().filter(line -> line.strip().startsWith("for (")).count();
    String counter = inner == 0 ? "time" : "round" + inner;
    return Stream.of(
            Stream.of("for (int %1$s = 0; %1$s < %2$s; %1$s++) {".formatted(counter, times)),
            body.stream().map(line -> "  " + line),
            Stream.of("}"))
        .flatMap(part -> part)
        .toList();
  }

  /** What the assertion needs to know from before the last step. */
  private List<String> preparation() {
    return switch (rule) {
      case "duplicate-submit" -> List.of("posts(\"\");");
      case "disabled-control-acts" ->
          List.of("posts(\"\");", "String before = browser.getCurrentUrl() + text();");
      case "stale-session" -> List.of("String before = text();");
      case "memory-leak" -> List.of("long[] before = memory();");
      default -> List.of();
    };
  }

  private List<String> assertions() {
    String text = Objects.toString(place.text(), "");
    String noServerError = "assertEquals(List.of(), errors(\"status of 5\"));";
    String notBlank = "assertFalse(text().isBlank(), \"The page is blank\");";
    String notShown = "assertFalse(text().contains(%s), text());".formatted(literal(text));
    // The path up to its first id, and a message up to its first data.
    String path = Objects.toString(place.operation(), "").replaceAll("^\\S+ |[{ ].*", "");
    return switch (rule) {
      case "uncaught-exception", "console-error" ->
          List.of(
              "assertEquals(List.of(), errors(%s));"
                  .formatted(
                      literal(StringUtils.left(text.replaceFirst("[\\d\"<\\\\].*", ""), 60))));
      case "server-error" -> List.of(noServerError);
      case "no-recovery" -> List.of(noServerError, notBlank);
      case "blank-page" -> text.isEmpty() ? List.of(notBlank) : List.of(notBlank, notShown);
      case "stale-response" -> List.of(notShown);
      case "duplicate-submit" ->
          List.of(
              "assertTrue(posts(%s) <= 1, \"It was sent more than once\");"
                  .formatted(literal(path)));
      case "script-injection" ->
          denies(
              "document.querySelector('uiqa-marker') || document.documentElement.dataset.uiqa0",
              "The pasted markup is part of the page");
      case "broken-url" ->
          denies(
              "decodeURIComponent(location.href).match(/undefined|\\bnull\\b|\\[object.Object]/)",
              "The URL lacks a value");
      case "orphan-overlay" -> denies(BLOCKED + " || " + LOCKED, "The page is blocked or locked");
      case "layout-broken" ->
          denies(
              "document.documentElement.scrollWidth - document.documentElement.clientWidth > 100",
              "The page scrolls sideways");
      case "disabled-control-acts" ->
          List.of(
              "assertEquals(0, posts(\"\"));",
              "assertEquals(before, browser.getCurrentUrl() + text());");
      case "stale-session" -> List.of("assertNotEquals(before, text());");
      case "memory-leak" ->
          List.of(
              "long[] after = memory();",
              "assertTrue(after[0] - before[0] < %s, \"Nodes leak\");".formatted(10 * repeats),
              "assertTrue(after[1] - before[1] < %s, \"Listeners leak\");".formatted(repeats),
              "assertTrue(after[2] - before[2] < %s, \"The heap grows\");"
                  .formatted(200_000L * repeats));
      default -> List.of("assertTrue(holds(\"document.body\"), \"The page does not answer\");");
    };
  }

  private static List<String> denies(String expression, String message) {
    return List.of("assertFalse(holds(%s), %s);".formatted(literal(expression), literal(message)));
  }
}
