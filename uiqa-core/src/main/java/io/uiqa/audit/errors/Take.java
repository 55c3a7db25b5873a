package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.grade.Cue;
import io.uiqa.driver.Tab;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** One performance of an action on a stopped clock, and what the page comes to say. */
final class Take {
  /** Until then, anything new is the page's answer. Later only a sure message is. */
  static final long PROMPT_MS = 2000;

  /** Lets a message finish sliding in. */
  private static final Duration ENTRANCE = Duration.ofMillis(300);

  private static final int MOST_UNSURE = 3;

  private final Tab tab;
  private final MessageReader reader;
  private final long slowAfter;
  private final Map<String, Mark> risen = new LinkedHashMap<>();
  private final Set<String> texts = new LinkedHashSet<>();
  private final List<String> typed = new ArrayList<>();
  private Predicate<Request> wanted = request -> false;
  private Appearance before = Appearance.BLANK;
  private Appearance waiting = Appearance.BLANK;
  private Appearance last = Appearance.BLANK;
  private int earlierDialogs;
  private int document;
  private long delay;

  Take(Tab tab, MessageReader reader, long slowAfter) {
    this.tab = tab;
    this.reader = reader;
    this.slowAfter = slowAfter;
  }

  static boolean isWorded(Mark mark) {
    return mark.isText() && mark.look().codePoints().anyMatch(Character::isLetter);
  }

  /** Stops the clock, and from now on treats the wanted requests so. */
  void arm(Predicate<Request> requests, Treatment treatment) {
    wanted = requests;
    tab.clock().stop();
    tab.network().reset();
    treat(treatment);
  }

  void treat(Treatment treatment) {
    tab.network().follow(request -> wanted.test(request) ? treatment : Treatment.PASS);
  }

  List<Exchange> exchanges() {
    return tab.network().exchanges().stream()
        .filter(exchange -> wanted.test(exchange.request()))
        .toList();
  }

  /** What the page shows now was there before the provocation. */
  void lookBefore() {
    before = Appearance.of(tab);
    earlierDialogs = tab.dialogs().size();
    document = tab.document();
  }

  /** What the page shows now, it shows while it waits. */
  void lookWaiting() {
    waiting = Appearance.of(tab);
  }

  void noteTyped(List<String> values) {
    typed.addAll(values);
  }

  List<String> typed() {
    return List.copyOf(typed);
  }

  String gistOf(Mark mark) {
    return Message.gistOf(mark.look(), typed);
  }

  Set<String> gistsOf(Appearance seen) {
    return seen.marks().stream().filter(Mark::isText).map(this::gistOf).collect(Collectors.toSet());
  }

  private List<Mark> look(boolean prompt) {
    last = Appearance.of(tab);
    List<Mark> fresh = last.without(before).stream().filter(Mark::isText).toList();
    if (prompt) {
      fresh.forEach(mark -> risen.putIfAbsent(gistOf(mark), mark));
    }
    return fresh;
  }

  private long[] times() {
    return LongStream.concat(
            LongStream.of(slowAfter), LongStream.of(700, PROMPT_MS, 4500, 9000, 16_000, 32_000))
        .sorted()
        .distinct()
        .toArray();
  }

  private void advanceTo(Duration moment) {
    Duration left = moment.minus(tab.clock().now());
    tab.clock().advance(left.isNegative() ? Duration.ZERO : left);
  }

  /** Looks at the usual times until then, and gives all that was new at any of them. */
  Set<String> observe(long until) {
    Duration start = tab.clock().now();
    Set<String> gists = new HashSet<>();
    for (long at : LongStream.of(times()).filter(time -> time <= until).toArray()) {
      advanceTo(start.plusMillis(at));
      look(at <= PROMPT_MS).forEach(mark -> gists.add(gistOf(mark)));
    }
    dialogs().forEach(text -> gists.add(Message.gistOf(text, typed)));
    return gists;
  }

  /**
   * Looks until a sure message shows. It goes on past {@code patience} while the page tries again.
   *
   * @param whole whether all that is new is one message
   */
  List<Message> watch(Provocation provocation, Usual usual, long patience, boolean whole) {
    Duration start = tab.clock().now();
    List<Message> unsure = List.of();
    int asked = exchanges().size();
    Duration quiet = start;
    for (long at : times()) {
      boolean retrying = exchanges().size() > asked;
      if (at > Math.max(patience, slowAfter) && !retrying) {
        break;
      }
      advanceTo(start.plusMillis(at));
      List<Message> found = messages(provocation, usual, whole, at <= PROMPT_MS || retrying);
      if (found.stream().anyMatch(message -> message.is(Trait.SURE))) {
        // The cause is the end of the last try.
        Duration cause =
            exchanges().stream()
                .map(Exchange::startedAt)
                .filter(begun -> begun.compareTo(start) > 0)
                .max(Duration::compareTo)
                .orElse(start);
        delay = Math.max(0, quiet.minus(cause).toMillis());
        return settled(found, provocation, usual, whole);
      }
      if (!found.isEmpty() && unsure.isEmpty() && (at <= PROMPT_MS || retrying)) {
        unsure = reader.examine(found.stream().limit(MOST_UNSURE).toList());
      }
      quiet = start.plusMillis(at);
    }
    return unsure;
  }

  /** The sure messages that the page shows now. */
  List<Message> glance(Provocation provocation, Usual usual) {
    List<Message> found = sure(messages(provocation, usual, false, false));
    return found.isEmpty() ? found : settled(found, provocation, usual, false);
  }

  private List<Message> settled(
      List<Message> found, Provocation provocation, Usual usual, boolean whole) {
    tab.clock().advance(ENTRANCE);
    List<Message> staying = sure(messages(provocation, usual, whole, true));
    return staying.isEmpty() ? sure(found) : reader.examine(staying);
  }

  /** An error summary is known by its role alone. */
  private static List<Message> sure(List<Message> messages) {
    boolean any = messages.stream().anyMatch(message -> message.is(Trait.SURE));
    return messages.stream()
        .filter(message -> message.is(Trait.SURE) || (any && message.is(Trait.ALERT_ROLE)))
        .toList();
  }

  private List<Message> messages(
      Provocation provocation, Usual usual, boolean whole, boolean prompt) {
    List<Mark> unusual =
        look(prompt).stream()
            .filter(mark -> !usual.restless().contains(mark.key()))
            .filter(mark -> !usual.gists().contains(gistOf(mark)))
            .toList();
    Set<Mark> arrived = new HashSet<>(last.without(waiting));
    List<Mark> fresh = unusual.stream().filter(arrived::contains).toList();
    if (prompt) {
      fresh.forEach(mark -> texts.add(mark.look()));
    }
    MessageReader.Cause cause = new MessageReader.Cause(provocation, List.copyOf(typed));
    List<Message> found = new ArrayList<>(reader.read(last, fresh, whole, cause));
    found.removeIf(Take::isNoMessage);
    dialogs().stream()
        .filter(text -> !text.isBlank() && !usual.gists().contains(Message.gistOf(text, typed)))
        .distinct()
        .forEach(text -> found.add(reader.ofDialog(text, cause)));
    if (!provocation.isFailure() && found.stream().noneMatch(message -> message.is(Trait.SURE))) {
      found.addAll(reader.bubbles(cause));
    }
    return found;
  }

  /** A count, a control that the page falls back to, or a word of waiting. */
  private static boolean isNoMessage(Message message) {
    return !message.text().matches("(?s).*(\\p{L}|\\b[45]\\d\\d\\b).*")
        || (Cue.BUSY.isIn(message.text()) && !Cue.FAILURE.isIn(message.text()))
        || (message.is(Trait.ONLY_CONTROLS) && !message.is(Trait.SURE));
  }

  private List<String> dialogs() {
    List<String> all = tab.dialogs();
    return all.subList(leftThePage() ? 0 : Math.min(earlierDialogs, all.size()), all.size());
  }

  boolean leftThePage() {
    return document != tab.document();
  }

  /** By their gists, the texts that were new at any prompt look. */
  Map<String, Mark> risen() {
    return risen;
  }

  /** The unusual ones among them. */
  List<String> texts() {
    return List.copyOf(texts);
  }

  Appearance before() {
    return before;
  }

  Appearance waiting() {
    return waiting;
  }

  Appearance last() {
    return last;
  }

  long delay() {
    return delay;
  }
}
