package io.uiqa.audit.loading;

import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Shift;
import io.uiqa.audit.loading.evidence.Take;
import io.uiqa.driver.Tab;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One take in the making: a page on a stopped clock, with the requests of one name held. */
final class Performance {
  /** Covers a debounced field, and a page that asks for its data late. */
  private static final Duration LONGEST_START = Duration.ofSeconds(5);

  private final Tab tab;
  private final Camera camera;
  private final Predicate<Request> wanted;
  private final List<Moment> pending = new ArrayList<>();
  private final List<Moment> after = new ArrayList<>();
  private final List<Shift> shifts = new ArrayList<>();
  private Moment before = Moment.BLANK;
  private Duration start = Duration.ZERO;
  private int earlierDialogs;
  private int requestsWhenQuiet = Integer.MAX_VALUE;
  private long blocked;
  private boolean answered;

  Performance(Tab tab, Camera camera, Predicate<Request> wanted) {
    this.tab = tab;
    this.camera = camera;
    this.wanted = wanted;
  }

  /** Stops the clock, and from now on treats the wanted requests so. */
  void arm(Treatment treatment) {
    tab.clock().stop();
    tab.network().reset();
    treat(treatment);
  }

  private void treat(Treatment treatment) {
    tab.network().follow(request -> wanted.test(request) ? treatment : Treatment.PASS);
  }

  void lookBefore(boolean recorded) {
    tab.settle();
    earlierDialogs = tab.dialogs().size();
    before = camera.glance(0);
    before = recorded ? camera.record(before, before) : before;
  }

  /** Lets time pass until the request is made, and gives whether it was. */
  boolean awaitRequest(Duration most) {
    boolean made = tab.clock().advanceUntil(() -> !exchanges().isEmpty(), most);
    start = tab.clock().now();
    return made;
  }

  boolean awaitRequest() {
    return awaitRequest(LONGEST_START);
  }

  List<Exchange> exchanges() {
    return tab.network().exchanges().stream()
        .filter(exchange -> wanted.test(exchange.request()))
        .toList();
  }

  void blockedFor(long millis) {
    blocked = millis;
  }

  long now() {
    return tab.clock().now().minus(start).toMillis();
  }

  /** Looks at each of these times since the request began. */
  void lookAt(long... times) {
    for (long at : times) {
      tab.clock().advance(Duration.ofMillis(Math.max(0, at - now())));
      (answered ? after : pending).add(camera.glance(at));
      if (answered) {
        shifts.addAll(camera.takeShifts(at));
      }
    }
  }

  /** Gives the last look its picture and names. */
  void record() {
    List<Moment> looks = after.isEmpty() ? pending : after;
    Moment earlier = after.isEmpty() ? before : pending.get(pending.size() - 1);
    looks.set(looks.size() - 1, camera.record(looks.get(looks.size() - 1), earlier));
  }

  void release() {
    end(Treatment.PASS, tab.network()::release);
  }

  /** Answers what is held, and every repetition of it. */
  void answer(Reply reply) {
    end(new Treatment.Answer(reply), exchange -> tab.network().answer(exchange, reply));
  }

  private void end(Treatment next, Consumer<Exchange> ending) {
    camera.watchShifts();
    treat(next);
    answered = true;
    exchanges().forEach(ending);
  }

  /** A control that brings the form back has done something, though it sent nothing. */
  boolean showsNothingNew() {
    return camera.glance(0).seen().without(before.seen()).stream()
        .noneMatch(mark -> mark.isText() && !Busy.says(mark));
  }

  /** Any request after this call shows that the page is still at work. */
  void expectQuiet() {
    requestsWhenQuiet = tab.network().exchanges().size();
  }

  Take take() {
    List<String> dialogs = tab.dialogs();
    boolean stillAsking =
        tab.network().exchanges().size() > requestsWhenQuiet || tab.network().isListening();
    return new Take(
        before,
        List.copyOf(pending),
        List.copyOf(after),
        new Take.Aftermath(
            exchanges().stream().mapToInt(Exchange::status).findFirst().orElse(0),
            List.copyOf(shifts),
            dialogs.subList(Math.min(earlierDialogs, dialogs.size()), dialogs.size()),
            stillAsking,
            blocked));
  }
}
