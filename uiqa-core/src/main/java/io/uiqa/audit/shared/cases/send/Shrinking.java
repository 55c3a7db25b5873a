package io.uiqa.audit.shared.cases.send;

import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Lengths;
import io.uiqa.input.schema.LimitValues;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.input.schema.WrongValues;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds what it is in a text that breaks the app, by sending plainer ones: a word, letters of the
 * same length, and fewer of its odd characters. What one case has shown of a field holds for the
 * others, so a field costs a few requests however many of its cases break.
 */
final class Shrinking {
  private static final Set<Kind> PLAIN = EnumSet.of(Kind.LENGTH, Kind.OVERLONG);

  private final CaseSender sender;
  private final UnaryOperator<SentCase> smallest;
  private final Map<String, Suspect> suspects = new HashMap<>();

  /**
   * @param smallest leaves out the other fields of a case that broke, as far as it can
   */
  Shrinking(CaseSender sender, UnaryOperator<SentCase> smallest) {
    this.sender = sender;
    this.smallest = smallest;
  }

  /** The same trials, with a plainer case for each that has one. */
  List<SentCase> of(List<SentCase> trials) {
    trials.stream().filter(Shrinking::isText).forEach(trial -> suspectOf(trial).note(trial));
    SentCase[] explained = trials.toArray(SentCase[]::new);
    // Letters that pass for the longest text clear all the others of their length.
    IntStream.range(0, trials.size())
        .boxed()
        .filter(at -> needsCause(trials.get(at)))
        .sorted(Comparator.comparing(at -> -textOf(trials.get(at)).length()))
        .forEach(
            at -> {
              SentCase trial = trials.get(at);
              explained[at] = suspectOf(trial).causeOf(trial).map(trial::explainedBy).orElse(trial);
            });
    return List.of(explained);
  }

  private static boolean isText(SentCase trial) {
    return trial.value().isTextual() && trial.hasSlot(slot -> slot.shape().is("string"));
  }

  /** A request that got no answer is not worth waiting for again. */
  private static boolean needsCause(SentCase trial) {
    Kind kind = trial.kind();
    return isText(trial)
        && trial.isBroken()
        && trial.repeat().isEmpty()
        && trial.status() > 0
        && (kind.family() == Family.INJECTION
            || kind.family() == Family.LENGTHS
            || kind.family() == Family.LIMITS
            || kind == Kind.UNSAFE_URL);
  }

  private static String textOf(SentCase trial) {
    return trial.value().asText();
  }

  private Suspect suspectOf(SentCase trial) {
    return suspects.computeIfAbsent(trial.field(), none -> new Suspect(trial.slot().orElseThrow()));
  }

  /** One field, and what is known to break it and to pass. */
  private final class Suspect {
    private final Slot slot;
    private final String usual;
    private final NavigableMap<Integer, SentCase> tooLong = new TreeMap<>();
    private final Map<String, Optional<SentCase>> asked = new HashMap<>();
    private final Map<String, SentCase> byCharacter = new HashMap<>();
    private int longestAccepted;

    Suspect(Slot slot) {
      this.slot = slot;
      this.usual = Fresh.draw(slot.sample(), 0).asText();
      this.longestAccepted = slot.filled() ? usual.length() : 0;
    }

    void note(SentCase trial) {
      int length = textOf(trial).length();
      if (trial.isAccepted()) {
        longestAccepted = Math.max(longestAccepted, length);
      }
      if (trial.kind() == Kind.UNKNOWN_WORD) {
        asked.put("word", Optional.of(trial).filter(SentCase::isBroken));
      } else if (trial.isBroken() && PLAIN.contains(trial.kind()) && length > longestAccepted) {
        tooLong.putIfAbsent(length, trial);
      }
    }

    Optional<SentCase> causeOf(SentCase trial) {
      boolean plain = PLAIN.contains(trial.kind()) || trial.kind() == Kind.OUT_OF_RANGE;
      return anyWord()
          .or(() -> plain ? Optional.empty() : length(trial).or(() -> character(trial)))
          .or(() -> taken(trial));
    }

    /** The valid requests have shown that a field takes any word, if each had another there. */
    private Optional<SentCase> anyWord() {
      return slot.filled() && slot.isFresh() && !StringUtils.containsAny(usual, '@', ':')
          ? Optional.empty()
          : once("word", () -> breaking(WrongValues.unknownWord(slot, turn())));
    }

    private Optional<SentCase> length(SentCase trial) {
      int length = textOf(trial).codePointCount(0, textOf(trial).length());
      if (length <= longestAccepted) {
        return Optional.empty();
      }
      Kind kind = trial.kind() == Kind.WIDE_LENGTH ? Kind.LENGTH : Kind.OVERLONG;
      return Optional.ofNullable(tooLong.floorEntry(length))
          .map(Map.Entry::getValue)
          .or(
              () ->
                  once(
                      "length " + length,
                      () ->
                          new Lengths(slot.shape(), Fresh.draw(slot.sample(), turn()).asText())
                              .alike(length)
                              .map(
                                  text ->
                                      new Variant(
                                          kind,
                                          Json.text(text),
                                          trial.expectation(),
                                          LimitValues.characters(length)))
                              .flatMap(this::breaking)));
    }

    /**
     * Halves the odd characters of a marker until one is left. A pair of them stays unexplained.
     */
    private Optional<SentCase> character(SentCase trial) {
      List<String> odd =
          textOf(trial)
              .codePoints()
              .filter(point -> !Character.isLetterOrDigit(point))
              .distinct()
              .mapToObj(Character::toString)
              .toList();
      if (trial.kind().family() != Family.INJECTION || odd.size() < 2) {
        return Optional.empty();
      }
      Optional<SentCase> found =
          odd.stream().flatMap(one -> Stream.ofNullable(byCharacter.get(one))).findFirst();
      for (List<String> left = found.isPresent() ? List.of() : odd; left.size() > 1; ) {
        List<String> half = left.subList(0, left.size() / 2);
        left = holding(half).isPresent() ? half : left.subList(half.size(), left.size());
        found = left.size() == 1 ? holding(left) : found;
        String first = left.get(0);
        found.ifPresent(guilty -> byCharacter.put(first, guilty));
      }
      return found;
    }

    private Optional<SentCase> holding(List<String> characters) {
      String odd = String.join("", characters);
      String start = slot.isFresh() ? StringUtils.right(Fresh.tag(turn()), 4) : "uiqa";
      boolean quote = odd.equals("'");
      String words =
          quote
              ? "a lone quote"
              : "the character "
                  + (odd.matches("\\p{Graph}+") ? odd : "U+%04X".formatted(odd.codePointAt(0)));
      return once(
          "characters " + odd,
          () ->
              breaking(
                  new Variant(
                      quote ? Kind.SQL : Kind.MARKER,
                      Json.text(start + odd + "x"),
                      Validity.OPEN,
                      words)));
    }

    /** A text that is the same in every run may be in a unique column since the last. */
    private Optional<SentCase> taken(SentCase trial) {
      return slot.isFresh() && trial.sent().isConflict()
          ? once("taken", () -> TakenValues.send(sender, List.of(slot)).filter(SentCase::isBroken))
          : Optional.empty();
    }

    private Optional<SentCase> breaking(Variant variant) {
      Optional<SentCase> trial =
          sender
              .caseOf(slot, variant)
              .map(sender::run)
              .map(sent -> sent.isBroken() ? smallest.apply(sent) : sent);
      trial.ifPresent(this::note);
      return trial.filter(SentCase::isBroken);
    }

    private Optional<SentCase> once(String question, Supplier<Optional<SentCase>> request) {
      Optional<SentCase> answer =
          asked.containsKey(question)
              ? asked.getOrDefault(question, Optional.empty())
              : request.get();
      asked.put(question, answer);
      return answer;
    }

    private long turn() {
      return sender.data().takeTurns(1);
    }
  }
}
