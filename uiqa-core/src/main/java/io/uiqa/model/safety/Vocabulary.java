package io.uiqa.model.safety;

import io.uiqa.config.Resources;
import io.uiqa.config.Url;
import io.uiqa.config.words.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells from a label, a path or a command what it seems to do, by the words in a data file. */
public final class Vocabulary {
  /** A longer path segment is the title of an article. */
  private static final int LONGEST_COMMAND = 3;

  static final String CREDENTIALS = "changes credentials";
  static final String DELETES = "deletes data";
  static final String SIGNS_OUT = "signs out";

  /** Names of files and handlers run their words together, as in {@code deleteitem.php}. */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          "(?i)(delete|remove|destroy)(?![drs]?$|d[a-z]{3})[a-z]{3,}|[a-z]{3,}(?<!un)delete|del|rm");

  private static final Pattern EXTENSION = Pattern.compile("(;.*|\\.[a-zA-Z]{2,6}(;.*)?)$");
  private static final Pattern STATIC_FILE =
      Pattern.compile(
          "(?i)\\.(css|m?js|map|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|wasm|md|mp[34])$");

  private record Phrase(List<String> words, String effect) {
    boolean isIn(List<String> text) {
      return Collections.indexOfSubList(text, words) >= 0;
    }

    boolean opensOrCloses(List<String> text) {
      return Collections.indexOfSubList(text, words) == 0
          || (isIn(text)
              && Collections.lastIndexOfSubList(text, words) == text.size() - words.size());
    }
  }

  private final List<Phrase> phrases = new ArrayList<>();

  /** Where the phrases stand that begin with a word. Every request is judged, and few hold any. */
  private final Map<String, List<Integer>> positions = new HashMap<>();

  Vocabulary() {
    this(Resources.text(Vocabulary.class, "destructive-words.txt"));
  }

  /**
   * Reads lists of phrases.
   *
   * @param lists phrases with commas between them, under their effect in brackets
   */
  Vocabulary(String lists) {
    String effect = "";
    for (String line : lists.lines().filter(line -> !line.startsWith("#")).toList()) {
      if (line.startsWith("[")) {
        effect = StringUtils.strip(line, "[]");
        continue;
      }
      for (String phrase : StringUtils.split(line, ',')) {
        List<String> words = Words.of(phrase);
        positions.computeIfAbsent(words.get(0), none -> new ArrayList<>()).add(phrases.size());
        phrases.add(new Phrase(words, effect));
      }
    }
  }

  /** What a control with this label seems to do, such as "signs out". */
  public Optional<String> effectOfLabel(String label) {
    return effectsOfLabel(label).findFirst();
  }

  Stream<String> effectsOfLabel(String label) {
    List<String> words = Words.of(label);
    return beginningIn(words).stream().filter(phrase -> phrase.isIn(words)).map(Phrase::effect);
  }

  /** What following a link with this label seems to do. */
  Optional<String> effectOfLink(String label) {
    boolean isShort = StringUtils.split(label).length <= LONGEST_COMMAND && label.length() <= 30;
    return effectOfLabel(label).filter(effect -> isShort && !effect.equals(CREDENTIALS));
  }

  /** What a request seems to do, by its path, its hash route and the commands that it carries. */
  Optional<String> effectOfRequest(String path, Intent intent) {
    if (!intent.writes() && path.contains(".") && STATIC_FILE.matcher(path).find()) {
      return Optional.empty();
    }
    List<List<String>> names = new ArrayList<>();
    for (String segment : StringUtils.split(path, "/#!")) {
      List<String> words = wordsOfSegment(Url.decode(segment), intent.writes());
      if (intent.writes() || words.size() <= LONGEST_COMMAND) {
        names.add(words);
      }
    }
    intent.commands().forEach(command -> names.add(Words.of(command)));
    if (names.stream()
        .anyMatch(
            words ->
                !words.isEmpty()
                    && (isRunTogether(words.get(0))
                        || isRunTogether(words.get(words.size() - 1))))) {
      return Optional.of(DELETES);
    }
    List<String> all = new ArrayList<>();
    names.forEach(all::addAll);
    List<Phrase> possible = beginningIn(all);
    if (possible.isEmpty()) {
      return Optional.empty();
    }
    if (credentials().anyMatch(phrase -> phrase.isIn(all))) {
      if (intent.writes()) {
        return Optional.of(CREDENTIALS);
      }
      // Reading /password/reset only shows a form, so that "reset" is no order.
      credentials()
          .filter(phrase -> phrase.isIn(all))
          .forEach(phrase -> names.removeIf(phrase.words::containsAll));
    }
    return possible.stream()
        .filter(phrase -> !phrase.effect.equals(CREDENTIALS))
        .filter(
            phrase ->
                names.stream().anyMatch(intent.writes() ? phrase::isIn : phrase::opensOrCloses))
        .map(Phrase::effect)
        .findFirst();
  }

  private static boolean isRunTogether(String word) {
    return RUN_TOGETHER.matcher(word).matches();
  }

  private List<Phrase> beginningIn(List<String> words) {
    Set<Integer> found = new TreeSet<>();
    words.forEach(word -> found.addAll(positions.getOrDefault(word, List.of())));
    return found.isEmpty() ? List.of() : found.stream().map(phrases::get).toList();
  }

  private Stream<Phrase> credentials() {
    return phrases.stream().filter(phrase -> phrase.effect.equals(CREDENTIALS));
  }

  /**
   * Without its numbers, and without its extension unless that may be a verb, as in {@code
   * notes.delete}.
   */
  private static List<String> wordsOfSegment(String segment, boolean writes) {
    List<String> words =
        new ArrayList<>(
            Words.of(
                StringUtils.containsAny(segment, '.', ';')
                    ? (writes
                        ? StringUtils.substringBefore(segment, ';')
                        : EXTENSION.matcher(segment).replaceFirst(""))
                    : segment));
    words.removeIf(StringUtils::isNumeric);
    return words;
  }
}
