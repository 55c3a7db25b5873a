package io.uiqa.report.testsource;

import static io.uiqa.report.testsource.SeleniumSource.literal;

import io.uiqa.config.PageName;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.network.Reply;
import io.uiqa.model.step.Paste;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The statements with which a generated test takes the steps of one occurrence. */
final class SeleniumSteps {
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,4})x(\\d{1,4})(?: at ([1-9]\\d{1,2})%)?");
  private final Occurrence place;
  private final String screen;
  private boolean touch;
  private final List<List<String>> moves = new ArrayList<>();
  private int width;
  private int height;

  SeleniumSteps(Occurrence place) {
    this.place = place;
    this.screen =
        place.screens().stream()
            .filter(any -> place.widths().isEmpty())
            .findFirst()
            .orElse("desktop");
    this.touch = screen.startsWith("phone") || screen.startsWith("tablet");
  }

  /**
   * @param preparation goes before the last step
   */
  List<String> lines(List<String> preparation) {
    List<Step> steps = new ArrayList<>(place.steps());
    Step opening = Step.opening(PageName.addressOf(place.page()));
    if (steps.stream().noneMatch(step -> step.verb() == Verb.OPEN)) {
      steps.add(place.creations().size(), opening);
    }
    List<String> lines = new ArrayList<>(List.of(firstScreen()));
    int opened = indexOf(steps, step -> step.verb() == Verb.OPEN);
    int disturbed = indexOf(steps, step -> step.verb().isOfTheNetwork());
    int last = steps.size() - 1;
    while (steps.get(last).verb() == Verb.PAUSE) {
      last--;
    }
    for (int at = 0; at < steps.size(); at++) {
      if (at == disturbed) {
        lines.addAll(at < opened ? statements(steps.get(opened)) : List.of());
        lines.add("remember();");
      }
      List<String> own = statements(steps.get(at));
      lines.addAll(at == last && last != opened ? preparation : List.of());
      lines.addAll(own);
      if (steps.get(at).verb() != Verb.PAUSE) {
        moves.add(own);
      }
    }
    lines.addAll(last == opened ? preparation : List.of());
    return lines;
  }

  private static int indexOf(List<Step> steps, Predicate<Step> wanted) {
    return IntStream.range(0, steps.size())
        .filter(at -> wanted.test(steps.get(at)))
        .findFirst()
        .orElse(-1);
  }

  private String firstScreen() {
    if (!place.widths().isEmpty()) {
      return screen(
          Objects.requireNonNullElse(place.screenshotWidth(), place.widths().get(0).min()), 720);
    }
    return sized(screen).orElseGet(() -> touch ? screen(390, 844) : screen(1280, 720));
  }

  private Optional<String> sized(String text) {
    touch |= text.endsWith("touch");
    return SIZE.matcher(text)
        .results()
        .findFirst()
        .map(
            size -> {
              int zoom = NumberUtils.toInt(size.group(3), 100);
              return screen(
                  Integer.parseInt(size.group(1)) * 100 / zoom,
                  Integer.parseInt(size.group(2)) * 100 / zoom);
            });
  }

  private List<String> statements(Step step) {
    String target = literal(step.selector());
    int number = step.number(0, 600_000);
    return switch (step.verb()) {
      case OPEN -> List.of(open(step.label()));
      case CREATE -> creation(step);
      case PAUSE -> List.of("pause(" + number + ");");
      case CLICK -> List.of("click(" + target + ");");
      case CLICK_BESIDE -> settled("new Actions(browser).moveToLocation(1, 1).click().perform();");
      case DOUBLE_CLICK -> List.of("clickInARow(" + target + ", 2);");
      case HAMMER -> List.of("clickInARow(" + target + ", " + number + ");");
      case FILL, FILL_FORM ->
          Stream.concat(entriesOf(step).map(SeleniumSteps::fill), Stream.of("settle();")).toList();
      case TYPE -> settled("fill(" + target + ", " + literal(step.value()) + ");");
      case SELECT -> settled(fill(step));
      case PASTE ->
          settled(
              "fill(%s, %s);"
                  .formatted(
                      target, Paste.named(step.value()).map(SeleniumSteps::text).orElse("\"\"")));
      case PRESS ->
          step.selector().isEmpty()
              ? List.of("press(" + key(step) + ");")
              : settled("find(" + target + ").sendKeys(" + key(step) + ");");
      case LEAVE -> script("document.activeElement.blur()");
      case SCROLL_TO ->
          script(
              "scrollTo(0, (document.documentElement.scrollHeight - innerHeight) * "
                  + number
                  + " / 100)");
      case RESIZE -> sized(step.value()).map(SeleniumSteps::settled).orElse(List.of());
      case ROTATE -> settled(screen(/* across= */ height, /* down= */ width));
      case ZOOM -> settled(screen(128_000 / Math.max(1, number), 72_000 / Math.max(1, number)));
      case BACK -> settled("browser.navigate().back();");
      case FORWARD -> settled("browser.navigate().forward();");
      case RELOAD -> settled("browser.navigate().refresh();");
      case GO_TO, START_OVER -> List.of(open(step.value()));
      case OPEN_TABS -> loop(number, List.of("inAnotherTab(() -> {});"));
      case REPEAT ->
          loop(
              number,
              moves.stream().skip(Math.max(0, moves.size() - 2)).flatMap(List::stream).toList());
      case COME_SIGNED_OUT ->
          List.of(
              "browser.manage().deleteAllCookies();",
              "browser.executeScript(\"localStorage.clear(); sessionStorage.clear()\");",
              open(PageName.addressOf(place.page())));
      case END_SESSION -> step.value().lines().map(SeleniumSteps::forgetting).toList();
      case SIGN_OUT_ELSEWHERE ->
          List.of("inAnotherTab(() -> signOut());", "browser.navigate().refresh();", "settle();");
      case HOVER -> settled("new Actions(browser).moveToElement(find(" + target + ")).perform();");
      case RIGHT_CLICK ->
          settled("new Actions(browser).contextClick(find(" + target + ")).perform();");
      case FOCUS -> onElement(target, "focus()");
      case SCROLL ->
          step.selector().isEmpty()
              ? script("scrollTo(0, 1e9)")
              : onElement(target, "scrollTo(0, 1e9)");
      case SCROLL_INTO_VIEW -> onElement(target, "scrollIntoView()");
      case WAIT ->
          List.of(
              "new WebDriverWait(browser, Duration.ofSeconds(20)).until(any -> find("
                  + target
                  + ").isDisplayed());");
      default ->
          step.verb().isOfTheNetwork()
              ? ofTheNetwork(step)
              : List.of("Assumptions.abort(" + literal("Add this step: " + step) + ");");
    };
  }

  private static String forgetting(String entry) {
    String name = literal(StringUtils.substringAfter(entry, ' '));
    return entry.startsWith("cookie ")
        ? "browser.manage().deleteCookieNamed(" + name + ");"
        : "browser.executeScript(\"sessionStorage.removeItem(arguments[0])\", " + name + ");";
  }

  private static List<String> ofTheNetwork(Step step) {
    boolean all = step.label().isEmpty();
    return switch (step.verb()) {
      case HOLD -> all ? List.of("hold();") : treat(step, "hold");
      case HOLD_UNSENT -> treat(step, "hold");
      case HOLD_PAGE -> treat(step, "stay");
      case RELEASE, RELEASE_REVERSED ->
          all
              ? List.of("release(" + (step.verb() == Verb.RELEASE_REVERSED) + ");")
              : treat(step, "pass");
      case ANSWER, ANSWER_EMPTIED -> treat(step, "answer");
      case REFUSE -> treat(step, "refuse");
      case THROTTLE -> List.of("connect(false, 2000, 50_000);");
      default -> settled("connect(" + (step.verb() == Verb.GO_OFFLINE) + ", 0, -1);");
    };
  }

  private static List<String> treat(Step step, String fate) {
    Reply reply = fate.equals("answer") ? Reply.of(step) : new Reply(0, "", "");
    // A class file has no room for a longer constant.
    String body = StringUtils.truncate(reply.body(), 20_000);
    return List.of(
        "treat(%s, \"%s\", %s, %s, %s);"
            .formatted(
                literal(patternOf(step.label())),
                fate,
                reply.status(),
                literal(reply.contentType()),
                literal(body)));
  }

  /** A regular expression for the method and the path of the requests that have this name. */
  static String patternOf(String request) {
    String name = StringUtils.substringBefore(request, " (").replaceFirst("^(\\S+ )[^/]+", "$1");
    return name.isEmpty()
        ? ""
        : "^"
            + name.replaceAll("[.+*?()|$^\\[\\]\\\\]", "\\\\$0").replace("{id}", "[^/]+")
            + "(;.*)?$";
  }

  private List<String> creation(Step step) {
    List<String> lines = new ArrayList<>();
    step.fields().forEach(part -> lines.addAll(statements(part)));
    lines.addAll(
        step.value().isEmpty() ? List.of() : List.of("createdAs(" + literal(step.value()) + ");"));
    return lines;
  }

  /** A journey's step names its field alone. */
  private static Stream<Step> entriesOf(Step step) {
    return step.fields().isEmpty() && step.verb() == Verb.FILL
        ? Stream.of(step)
        : step.fields().stream();
  }

  private static List<String> script(String code) {
    return settled("browser.executeScript(" + literal(code) + ");");
  }

  private static List<String> onElement(String target, String call) {
    return settled("browser.executeScript(\"arguments[0].%s\", find(%s));".formatted(call, target));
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
    return "screen(%s, %s, %s);".formatted(across, down, touch);
  }

  /** A value that the user has given is not saved, so the test asks for it. */
  private static String fill(Step field) {
    String name = field.label().isEmpty() ? field.selector() : field.label();
    String value =
        field.value().isEmpty()
            ? "System.getProperty(" + literal(name) + ", \"\")"
            : literal(field.value());
    return "fill(" + literal(field.selector()) + ", " + value + ");";
  }

  private static String text(Paste paste) {
    return literal(paste.part()) + (paste.times() > 1 ? ".repeat(" + paste.times() + ")" : "");
  }

  private static String key(Step step) {
    String label = step.value().isEmpty() ? step.label() : step.value();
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
}
