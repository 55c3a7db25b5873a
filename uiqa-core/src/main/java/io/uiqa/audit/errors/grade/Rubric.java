package io.uiqa.audit.errors.grade;

import static io.uiqa.audit.errors.grade.Dimension.ACCESSIBILITY;
import static io.uiqa.audit.errors.grade.Dimension.FULL;
import static io.uiqa.audit.errors.grade.Dimension.LOCALIZATION;
import static io.uiqa.audit.errors.grade.Dimension.SECURITY;
import static io.uiqa.audit.errors.grade.Dimension.TONE;

import io.uiqa.config.words.Phrases;
import io.uiqa.model.leak.Leak;
import io.uiqa.model.leak.Leaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Scores a message by its text and by how it shows. */
public final class Rubric {
  private static final int FEWEST_CAPITALS = 8;

  private final WordLists lists;
  private final Phrases banned;
  private final Set<String> approved;
  private final Lengths lengths;

  /** In characters. */
  public record Lengths(int shortest, int longest) {}

  /** What is known of a message beside its text. */
  public enum Circumstance {
    /** It answers a value of the wrong form. */
    FORMAT_ERROR,
    /** It shows on a sign-in or a payment. */
    SENSITIVE,
    /** It comes with a button or a link. */
    OFFERS_CONTROL,
    NOT_ANNOUNCED,
    NOT_TIED,
    /** Only its colour tells it from a hint. */
    COLOUR_ALONE,
    UNTRANSLATED,
    /** The browser wrote it. */
    BROWSERS_OWN,
    /** It repeats a response that uiqa made up. */
    ECHO
  }

  public Rubric(WordLists lists, List<String> banned, List<String> approved, Lengths lengths) {
    this.lists = lists;
    this.banned = new Phrases(banned);
    this.approved = approved.stream().map(Rubric::gist).collect(Collectors.toSet());
    this.lengths = lengths;
  }

  public WordLists lists() {
    return lists;
  }

  private static String gist(String text) {
    return StringUtils.stripEnd(Phrases.plain(text), ".!。 ").replaceAll("\\d+", "0");
  }

  public Marking mark(String text, String language, Set<Circumstance> known) {
    boolean isApproved = approved.contains(gist(text));
    Optional<String> ungraded = isApproved ? Optional.empty() : whyUngraded(language, known);
    List<Loss> losses = new ArrayList<>();
    List<String> forbidden = List.of();
    if (!isApproved && !known.contains(Circumstance.BROWSERS_OWN)) {
      if (ungraded.isEmpty()) {
        losses.addAll(
            new WordingLosses(text, lists.of(language).orElseThrow(), known).losses(lengths));
      }
      forbidden = banned.in(text);
      forbidden.forEach(
          phrase ->
              losses.add(
                  new Loss(TONE, FULL, "It holds the banned phrase \"" + phrase + '"', Grade.D)));
      if (isShouted(text)) {
        losses.add(new Loss(ACCESSIBILITY, 5, "It is in capitals throughout", Grade.B));
      }
    }
    for (Leak leak : Leaks.in(text)) {
      losses.add(new Loss(SECURITY, FULL, "It shows " + leak.kind().description(), Grade.F));
    }
    Placeholders.in(text, language)
        .map(found -> "It shows \"%s\" in place of a text".formatted(found))
        .ifPresent(reason -> losses.add(new Loss(LOCALIZATION, FULL, reason, Grade.D)));
    known.stream().sorted().forEach(circumstance -> lossFor(circumstance).ifPresent(losses::add));
    return new Marking(List.copyOf(losses), ungraded, isApproved, forbidden);
  }

  private Optional<String> whyUngraded(String language, Set<Circumstance> known) {
    if (known.contains(Circumstance.BROWSERS_OWN)) {
      return Optional.of("The browser wrote it");
    }
    if (known.contains(Circumstance.ECHO)) {
      return Optional.of("It repeats the server's text, which uiqa made up");
    }
    if (lists.of(language).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        language.equals("und")
            ? "It is not in English, and the page names no other language"
            : "There is no word list for the language '%s'".formatted(language));
  }

  private static Optional<Loss> lossFor(Circumstance circumstance) {
    return Optional.ofNullable(
        switch (circumstance) {
          case NOT_ANNOUNCED -> new Loss(ACCESSIBILITY, 3, "A screen reader does not announce it");
          case NOT_TIED -> new Loss(ACCESSIBILITY, 2, "It is not tied to its field");
          case COLOUR_ALONE -> new Loss(ACCESSIBILITY, 1, "Only its colour marks it as an error");
          case UNTRANSLATED -> new Loss(LOCALIZATION, 5, "It is the same in another locale");
          default -> null;
        });
  }

  private static boolean isShouted(String text) {
    return text.codePoints().filter(Character::isUpperCase).count() >= FEWEST_CAPITALS
        && text.codePoints().filter(Character::isLetter).allMatch(Character::isUpperCase);
  }
}
