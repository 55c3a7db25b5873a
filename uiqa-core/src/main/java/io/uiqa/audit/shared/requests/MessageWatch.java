package io.uiqa.audit.shared.requests;

import io.uiqa.audit.shared.requests.Message.Trait;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks at a page after one provocation, until a sure message shows. It goes on past its patience
 * while the page tries again.
 */
public final class MessageWatch {
  /** Lets a message finish sliding in. */
  private static final long ENTRANCE_MS = 300;

  private static final long LONGEST_MS = 33_000;
  private static final int MOST_UNSURE = 3;

  private final Recorder recorder;
  private final MessageReader reader;
  private final Provocation provocation;
  private final UsualTexts usual;
  private final boolean whole;
  private final Duration start;
  private final long from;
  private final Deque<Long> times;
  private final Set<String> texts = new LinkedHashSet<>();
  private final int asked;
  private long patience = Recording.PROMPT_MS;
  private String injected = "";
  private UnaryOperator<Reaction> ending = UnaryOperator.identity();
  private List<Message> unsure = List.of();
  private long quiet;
  private boolean onlySure;
  private Optional<Outcome> outcome = Optional.empty();

  /** What the page said, and all that it showed until then. */
  public record Outcome(Reaction reaction, Recording recording) {}

  MessageWatch(
      Recorder recorder,
      MessageReader reader,
      Provocation provocation,
      UsualTexts usual,
      boolean whole) {
    this.recorder = recorder;
    this.reader = reader;
    this.provocation = provocation;
    this.usual = usual;
    this.whole = whole;
    this.start = recorder.session().clock().now();
    this.from = recorder.now();
    this.asked = recorder.exchanges().size();
    this.times =
        Stream.concat(
                Stream.of(reader.options().slowAfter(), 700L, Recording.PROMPT_MS, 4500L, 7500L),
                Stream.iterate(
                    HeldRequest.BETWEEN_LOOKS,
                    at -> at <= LONGEST_MS,
                    at -> at + HeldRequest.BETWEEN_LOOKS))
            .sorted()
            .distinct()
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /**
   * Makes it the watch after a failure.
   *
   * @param addition notes what else there is to see when the watch ends
   */
  MessageWatch after(String response, long longest, UnaryOperator<Reaction> addition) {
    injected = response;
    patience = longest;
    ending = addition;
    return this;
  }

  /**
   * Once the server has taken the input, any other new text is no message, and needs no picture.
   */
  public MessageWatch forSureMessages(boolean only) {
    onlySure = only;
    return this;
  }

  /** Takes the looks that are due within this time of the provocation. */
  void until(long later) {
    while (outcome.isEmpty() && !times.isEmpty() && times.getFirst() <= later) {
      look(times.removeFirst());
    }
  }

  /** Ends it without a look, where the browser shows a page of its own. */
  public Reaction skip() {
    return end(List.of(), 0).reaction();
  }

  public Outcome finish() {
    until(Long.MAX_VALUE);
    return outcome.orElseGet(() -> end(unsure, 0));
  }

  private void look(long later) {
    boolean prompt = later <= Recording.PROMPT_MS || isRetrying();
    recorder.lookAt(from + later);
    List<Message> found = messages(prompt);
    if (found.stream().anyMatch(message -> message.is(Trait.SURE))) {
      // The cause is the end of the last try.
      long cause =
          recorder.exchanges().stream()
              .mapToLong(one -> one.startedAt().minus(start).toMillis())
              .reduce(0, Math::max);
      end(settled(found), Math.max(0, quiet - cause));
      return;
    }
    if (!found.isEmpty() && unsure.isEmpty() && prompt && !onlySure) {
      unsure = examine(found.stream().limit(MOST_UNSURE).toList());
    }
    quiet = later;
    if (!isRetrying() && later >= Math.max(patience, reader.options().slowAfter())) {
      end(unsure, 0);
    }
  }

  private boolean isRetrying() {
    return recorder.exchanges().size() > asked;
  }

  /** The sure messages of the last look, without pictures. */
  public List<Message> peek() {
    return sure(messages(false));
  }

  /** Ends the watch if the last look shows a sure message. */
  public Optional<Outcome> glance() {
    List<Message> found = peek();
    return found.isEmpty() ? Optional.empty() : Optional.of(end(settled(found), 0));
  }

  private List<Message> settled(List<Message> found) {
    recorder.lookAt(recorder.now() + ENTRANCE_MS);
    List<Message> staying = sure(messages(true));
    return staying.isEmpty() ? sure(found) : examine(staying);
  }

  private List<Message> examine(List<Message> messages) {
    return reader.examine(messages, recorder.recording().last().seen().viewport());
  }

  private Outcome end(List<Message> messages, long delay) {
    Recording seen = recorder.recording();
    Reaction reaction =
        new Reaction(
            provocation,
            messages,
            List.copyOf(texts),
            seen.gistsOf(seen.last()).hashCode(),
            Set.of(),
            delay,
            MessageReader.responsesOf(recorder),
            injected,
            Optional.empty(),
            Reaction.Aftermath.NONE,
            seen.after().isEmpty() ? recorder.steps() : seen.last().steps());
    outcome = Optional.of(new Outcome(ending.apply(reaction), seen));
    return outcome.get();
  }

  /** An error summary is known by its role alone. */
  private static List<Message> sure(List<Message> messages) {
    boolean any = messages.stream().anyMatch(message -> message.is(Trait.SURE));
    return messages.stream()
        .filter(message -> message.is(Trait.SURE) || (any && message.is(Trait.ALERT_ROLE)))
        .toList();
  }

  private List<Message> messages(boolean prompt) {
    Recording seen = recorder.recording();
    Appearance last = seen.last().seen();
    Set<Mark> arrived = new HashSet<>(last.without(seen.waiting().seen()));
    List<Mark> fresh =
        last.without(seen.before().seen()).stream()
            .filter(mark -> mark.isText() && arrived.contains(mark))
            .filter(mark -> !usual.restless().contains(mark.key()))
            .filter(mark -> !usual.gists().contains(seen.gistOf(mark.look())))
            .toList();
    if (prompt) {
      fresh.forEach(mark -> texts.add(mark.look()));
    }
    MessageReader.Cause cause = new MessageReader.Cause(provocation, seen.typed());
    List<Message> found = new ArrayList<>(reader.read(last, fresh, whole, cause));
    found.removeIf(MessageWatch::isNoMessage);
    seen.dialogs().stream()
        .filter(text -> !text.isBlank() && !usual.gists().contains(seen.gistOf(text)))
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
        || (MessageCue.BUSY.isIn(message.text()) && !MessageCue.FAILURE.isIn(message.text()))
        || (message.is(Trait.ONLY_CONTROLS) && !message.is(Trait.SURE));
  }
}
