package io.uiqa.audit.shared.requests;

import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.experiment.Performer;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks at one session's page on a stopped clock, and makes one recording after another. */
public final class Recorder {
  private static final PageScript SCRIPT = PageScript.of(Recorder.class, "performance.js");
  private static final int MOST_NAMES = 30;

  private final Session session;
  private final Performer performer;
  private final List<String> ignoredSelectors;
  private final List<Moment> pending = new ArrayList<>();
  private final List<Moment> after = new ArrayList<>();
  private final List<Shift> shifts = new ArrayList<>();
  private final List<String> typed = new ArrayList<>();
  private int attempt;
  private Predicate<Request> wanted = request -> false;
  private Moment before = Moment.BLANK;
  private Appearance latest = Appearance.BLANK;
  private Duration start = Duration.ZERO;
  private int earlierRequests;
  private int earlierDialogs;
  private int stepsBeforeMeasuring;
  private int requestsWhenQuiet;
  private int document;
  private long blocked;
  private boolean waiting;
  private boolean measuring;

  /**
   * What sets one experiment apart.
   *
   * @param locale empty for the browser's own
   * @param number sets its unique values apart from those of the others. What is typed for a read
   *     may be part of its name, so 0 keeps that as it was when the read was found
   */
  public record Setup(List<String> ignoredSelectors, String locale, int number) {}

  private record Measured(double score, int key, int pixels) {}

  public Recorder(Session session, Setup setup) {
    this.session = session;
    this.performer = new Performer(session);
    this.ignoredSelectors = setup.ignoredSelectors;
    this.attempt = 100 * setup.number;
    session.numberValues(() -> attempt);
    if (!setup.locale.isEmpty()) {
      session.speak(Locale.forLanguageTag(setup.locale));
    }
  }

  public Session session() {
    return session;
  }

  /** Starts a recording of a page that is yet to be opened, which is about these requests. */
  public void begin(Predicate<Request> requests) {
    forget();
    wanted = requests;
    earlierRequests = 0;
    stepsBeforeMeasuring = Integer.MAX_VALUE;
    typed.clear();
    renumber();
  }

  /** Makes the values that are entered from now on unlike those so far. */
  public void renumber() {
    attempt += attempt == 0 ? 0 : 1;
  }

  /** Starts a further recording of the page that is shown. */
  void beginAgain() {
    forget();
    earlierRequests = session.network().exchanges().size();
  }

  private void forget() {
    List.of(pending, after, shifts).forEach(List::clear);
    before = Moment.BLANK;
    earlierDialogs = 0;
    requestsWhenQuiet = Integer.MAX_VALUE;
    document = 0;
    blocked = 0;
    waiting = false;
    measuring = false;
  }

  /** Goes to the action's state on the usual clock. Gives whether it got there. */
  public boolean approach(Action action) {
    session.clock().start();
    return performer.approach(action);
  }

  /** Fills the control's form and brings it on screen. Gives its fields, unless it is not there. */
  public Optional<List<FormInput.Field>> ready(Control control) {
    if (!performer.ready(control)) {
      return Optional.empty();
    }
    if (!control.purpose().sendsForm()) {
      return Optional.of(List.of());
    }
    FormInput form = new FormInput(session, control);
    form.inventUser(attempt);
    List<FormInput.Field> fields = form.fields();
    noteTyped(
        fields.stream().filter(FormInput.Field::isTyped).map(FormInput.Field::value).toList());
    return Optional.of(fields);
  }

  public void noteTyped(Collection<String> values) {
    typed.addAll(values);
  }

  /** Stops the clock, and from now on lists the requests and lets them pass. */
  public void listen() {
    session.clock().stop();
    session.network().reset();
    session.network().follow(request -> Treatment.PASS);
    start = session.clock().now();
  }

  /** What the page shows now was there before the action. */
  public void lookBefore() {
    before = glance(0);
    earlierDialogs = session.dialogs().size();
    document = session.document();
  }

  void pictureBefore() {
    before = noted(before, before, true);
  }

  /** Lets time pass until the request is made, and gives whether it was. The wait begins then. */
  boolean awaitRequest(Duration most) {
    boolean made = session.clock().advanceUntil(() -> !exchanges().isEmpty(), most);
    start = session.clock().now();
    waiting = true;
    return made;
  }

  /** Further looks are those after the answer. */
  void endWaiting() {
    waiting = false;
  }

  /** Of the requests that the recording is about. */
  public List<Exchange> exchanges() {
    return allExchanges().stream().filter(exchange -> wanted.test(exchange.request())).toList();
  }

  List<Exchange> allExchanges() {
    return session.network().exchanges().stream().skip(earlierRequests).toList();
  }

  /** Milliseconds since the request began. */
  public long now() {
    return session.clock().now().minus(start).toMillis();
  }

  /** Looks at each of these times since the request began, unless it has looked later already. */
  public void lookAt(long... times) {
    List<Moment> looks = waiting ? pending : after;
    for (long at : times) {
      if (looks.isEmpty() || looks.get(looks.size() - 1).at() < at) {
        session.clock().advance(Duration.ofMillis(Math.max(0, at - now())));
        looks.add(glance(at));
        if (measuring) {
          for (Measured shift : session.call(SCRIPT, "takeShifts", Measured[].class)) {
            shifts.add(new Shift(at, shift.score, name(shift.key).orElse(null), shift.pixels));
          }
        }
      }
    }
  }

  /** A look that is no part of the recording. */
  public Moment glance(long at) {
    Appearance seen = Appearance.of(session);
    // Most looks show nothing new, and recordings are kept until the run ends.
    latest = seen.equals(latest) ? latest : seen;
    return new Moment(at, latest, Map.of(), null, steps());
  }

  /** Without the widths at which a message was measured, and with one pause for several. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    List<Step> all = session.steps();
    for (int at = 0; at < all.size(); at++) {
      Step step = all.get(at);
      if (step.verb() == Verb.PAUSE && at > 0 && steps.get(steps.size() - 1).verb() == Verb.PAUSE) {
        Step earlier = steps.remove(steps.size() - 1);
        steps.add(
            Step.of(Verb.PAUSE, Long.parseLong(earlier.value()) + Long.parseLong(step.value())));
      } else if (step.verb() != Verb.RESIZE || at < stepsBeforeMeasuring) {
        steps.add(step);
      }
    }
    return List.copyOf(steps);
  }

  /** Shows the page at another size, which is no step towards what it shows later. */
  void measureAt(Screen size) {
    stepsBeforeMeasuring = Math.min(stepsBeforeMeasuring, session.steps().size());
    session.resize(size);
  }

  /** Names the elements of the last look that a finding may be about, while they are there. */
  public void note(boolean pictured) {
    List<Moment> looks = after.isEmpty() ? pending : after;
    Moment earlier = after.isEmpty() ? before : pending.get(pending.size() - 1);
    looks.set(looks.size() - 1, noted(looks.get(looks.size() - 1), earlier, pictured));
  }

  /** With names for what looks busy, and for what is new since an earlier moment. */
  public Moment noted(Moment moment, Moment earlier, boolean pictured) {
    Appearance seen = moment.seen();
    List<Mark> fresh = seen.without(earlier.seen());
    List<Integer> keys =
        Stream.of(
                seen.around(fresh).stream().map(Appearance.Node::key),
                moment.onScreen(seen.marks()).stream()
                    .filter(Busy::looks)
                    .map(Mark::key)
                    .limit(MOST_NAMES),
                fresh.stream().map(Mark::key).limit(MOST_NAMES))
            .flatMap(Function.identity())
            .distinct()
            .toList();
    Picture picture = pictured ? seen.viewport().pictureIn(session) : null;
    return new Moment(moment.at(), seen, describe(keys), picture, moment.steps());
  }

  Map<Integer, Element> describe(List<Integer> keys) {
    return session.describe(keys, ignoredSelectors);
  }

  public Optional<Element> name(int key) {
    return session.name(key, ignoredSelectors);
  }

  void measureShifts() {
    measuring = true;
    forgetOwnShifts();
  }

  /** Those since the last look come of uiqa's resizing. */
  void forgetOwnShifts() {
    if (measuring) {
      session.call(SCRIPT, "watchPerformance", Boolean.class, "layout-shift");
    }
  }

  /** Gives an input on a slow processor, and notes for how long it blocks the page. */
  boolean slowly(BooleanSupplier input) {
    session.clock().slowProcessor(4);
    session.call(SCRIPT, "watchPerformance", Boolean.class, "longtask");
    boolean done = input.getAsBoolean();
    blocked = session.call(SCRIPT, "takeBlockedTime", Long.class);
    session.clock().slowProcessor(1);
    return done;
  }

  /** Any request after this call shows that the page is still at work. */
  void expectQuiet() {
    requestsWhenQuiet = allExchanges().size();
  }

  public boolean leftThePage() {
    return document != session.document();
  }

  /** So far. */
  public Recording recording() {
    List<String> dialogs = session.dialogs();
    return new Recording(
        before,
        List.copyOf(pending),
        List.copyOf(after),
        exchanges().stream().mapToInt(Exchange::status).findFirst().orElse(0),
        List.copyOf(shifts),
        dialogs.stream().skip(leftThePage() ? 0 : earlierDialogs).toList(),
        List.copyOf(typed),
        allExchanges().size() > requestsWhenQuiet || session.network().isListening(),
        blocked);
  }
}
