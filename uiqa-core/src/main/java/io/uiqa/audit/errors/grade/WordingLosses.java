package io.uiqa.audit.errors.grade;

import static io.uiqa.audit.errors.grade.Dimension.ACTIONABILITY;
import static io.uiqa.audit.errors.grade.Dimension.CLARITY;
import static io.uiqa.audit.errors.grade.Dimension.FULL;
import static io.uiqa.audit.errors.grade.Dimension.TONE;

import io.uiqa.audit.errors.grade.Rubric.Circumstance;
import io.uiqa.audit.errors.grade.WordLists.Kind;
import io.uiqa.audit.shared.requests.MessageCue;
import io.uiqa.config.words.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The three dimensions that take a word list: clarity, actionability and tone. */
final class WordingLosses {
  private static final Pattern CODE =
      Pattern.compile(
          "\\b0x\\p{XDigit}{2,16}\\b|\\b[A-Z]{1,20}(?:_[A-Z0-9]{1,20}){1,8}\\b|\\b[A-Z]{1,4}-?\\d{3,8}\\b|(?i:(?<=^|error"
              + " |code |status |http |error: |code: )\\d{3,6}\\b)");
  private static final Pattern CLAUSE =
      Pattern.compile("(?<=[.!?:;,])\\s+|[。！、\\n]|\\s[-–—]\\s|\\s(?:or|and|then)\\s");
  private static final Pattern RAW_DATA =
      Pattern.compile("\\{\\s{0,9}\"\\w{1,40}\" ?:|<(?i:!doctype|html|h1)\\b");
  private static final Pattern EXAMPLE = Pattern.compile("[\\d@]|[A-Z]{2}[/.-][A-Z]{2}|://");
  private static final Pattern EMOJI =
      Pattern.compile("[\\x{1F600}-\\x{1F64F}\\x{1F920}-\\x{1F92F}]");

  /** One character of these scripts says about as much as three letters. */
  private static final Pattern DENSE =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");

  private final String text;
  private final WordLists.Words words;
  private final Set<Circumstance> known;
  private final List<Loss> losses = new ArrayList<>();

  WordingLosses(String text, WordLists.Words words, Set<Circumstance> known) {
    this.text = text;
    this.words = words;
    this.known = known;
  }

  List<Loss> losses(Rubric.Lengths lengths) {
    length(lengths);
    clarity();
    actionability();
    tone();
    return losses;
  }

  private void length(Rubric.Lengths lengths) {
    // A summary is as easy to read as its longest line.
    int longest = text.lines().mapToInt(WordingLosses::lengthOf).max().orElse(0);
    if (lengthOf(text) + 2 * DENSE.matcher(text).results().count() < lengths.shortest()) {
      losses.add(new Loss(CLARITY, 3, "It has under " + lengths.shortest() + " characters"));
    } else if (longest > lengths.longest()) {
      losses.add(new Loss(CLARITY, 4, "It has over " + lengths.longest() + " characters"));
    }
  }

  private static int lengthOf(String line) {
    return line.codePointCount(0, line.length());
  }

  private void clarity() {
    boolean tells = tellsWhatHappened();
    quote(Kind.STOCK, CLARITY, tells ? 2 : 6, "says nothing");
    words.of(Kind.JARGON).in(text).stream()
        .limit(3)
        .forEach(word -> losses.add(new Loss(CLARITY, 3, '"' + word + "\" is jargon", Grade.B)));
    if (RAW_DATA.matcher(text).find()) {
      losses.add(new Loss(CLARITY, 7, "It is raw data", Grade.D));
    }
    if (CODE.matcher(text).find() && !tells) {
      losses.add(new Loss(CLARITY, 7, "It gives a bare code"));
    }
  }

  /** Whether any word is left beside stock phrases, codes, jargon and advice. */
  private boolean tellsWhatHappened() {
    String rest = CODE.matcher(text).replaceAll(" ");
    for (Kind kind : List.of(Kind.STOCK, Kind.JARGON, Kind.ADVICE, Kind.ACTION, Kind.FILLER)) {
      rest = kind != Kind.ACTION || instructs() ? words.of(kind).removedFrom(rest) : rest;
    }
    return rest.codePoints().filter(Character::isLetter).count() > 1;
  }

  private void actionability() {
    boolean describes =
        words.of(Kind.FORMAT).areIn(text)
            || EXAMPLE.matcher(CODE.matcher(text).replaceAll("")).find();
    boolean formatError = known.contains(Circumstance.FORMAT_ERROR);
    boolean instructs = known.contains(Circumstance.OFFERS_CONTROL) || instructs();
    if (!instructs && !tellsWhatHappened()) {
      losses.add(
          new Loss(ACTIONABILITY, FULL, "It says neither what happened nor what to do", Grade.D));
      return;
    }
    if (!instructs) {
      boolean implied = words.of(Kind.HINT).areIn(text) || (formatError && describes);
      losses.add(
          implied
              ? new Loss(ACTIONABILITY, 3, "It only implies the next step", Grade.B)
              : new Loss(ACTIONABILITY, 7, "It names no next step", Grade.B));
    } else if (!tellsWhatHappened()) {
      losses.add(new Loss(ACTIONABILITY, 3, "It does not say what the step is for"));
    }
    if (formatError && !describes && words.listed().contains(Kind.FORMAT)) {
      losses.add(
          new Loss(
              ACTIONABILITY,
              instructs ? 7 : 3,
              "It gives no example or description of what is right"));
    }
  }

  private boolean instructs() {
    return words.of(Kind.ADVICE).areIn(text)
        || Stream.of(CLAUSE.split(text, -1))
            .map(words.of(Kind.STOCK)::removedFrom)
            .anyMatch(this::isInstruction);
  }

  /** "Upload failed" starts with a verb too. */
  private boolean isInstruction(String clause) {
    Phrases verbs = words.of(Kind.ACTION);
    return verbs.open(clause) && !MessageCue.FAILURE.opens(verbs.withoutFirst(clause));
  }

  private void tone() {
    quote(Kind.BLAME, TONE, 7, "blames the user");
    quote(Kind.HARSH, TONE, 4, "is harsh");
    if (text.contains("!!")) {
      losses.add(new Loss(TONE, 3, "It has several exclamation marks"));
    }
    if (known.contains(Circumstance.SENSITIVE)
        && (words.of(Kind.JOKE).areIn(text) || EMOJI.matcher(text).find())) {
      losses.add(new Loss(TONE, 7, "It jokes on a sign-in or a payment"));
    }
  }

  private void quote(Kind kind, Dimension dimension, int points, String verdict) {
    words.of(kind).in(text).stream()
        .limit(2)
        .forEach(found -> losses.add(new Loss(dimension, points, '"' + found + "\" " + verdict)));
  }
}
