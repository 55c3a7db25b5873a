package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.input.schema.Fresh;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells an accepted form from a refused one, where both come back as a page with status 200. It
 * compares each page with the empty form, and with what valid input led to.
 */
final class ReceptionReader {
  private static final Pattern FAILURE = Pattern.compile("(?i)error|fail|invalid|denied|expired");
  private static final Pattern TURNED_AWAY = Pattern.compile("(?i)log-?[io]n|sign-?in|" + FAILURE);
  private static final Set<String> BAD_NEWS =
      Set.of(
          "error",
          "errors",
          "invalid",
          "failed",
          "wrong",
          "incorrect",
          "required",
          "must",
          "unknown",
          "cannot",
          "sorry");

  /**
   * @param words those that only a success brings up
   * @param echoes whether the page shows what was entered
   */
  private record Success(AnswerPage page, Set<String> words, boolean echoes) {}

  private final AnswerPage empty;
  private final String ownRoute;
  private final boolean searches;
  private Optional<Success> success = Optional.empty();

  /**
   * @param empty the form's page before anything was sent
   */
  ReceptionReader(AnswerPage empty, String ownRoute, boolean searches) {
    this.empty = empty;
    this.ownRoute = ownRoute;
    this.searches = searches;
  }

  /** The complaints that the empty form does not have. */
  List<String> complaints(AnswerPage page) {
    return page.complaints().stream()
        .filter(
            one ->
                !empty.complaints().contains(one)
                    && success.filter(known -> known.page.complaints().contains(one)).isEmpty())
        .toList();
  }

  /**
   * @param sent the values of the request, as text
   */
  Reception judge(AnswerPage page, String sent) {
    boolean elsewhere = !page.route().isEmpty() && !page.route().equals(ownRoute);
    if (!elsewhere && !complaints(page).isEmpty()) {
      return Reception.REFUSED;
    }
    if (searches) {
      return Reception.ACCEPTED;
    }
    if (success.isEmpty()) {
      boolean doubtful =
          elsewhere
              ? turnsAway(page)
              : !page.praises()
                  && (page.keepsInput() || !Collections.disjoint(news(page, sent), BAD_NEWS));
      return doubtful ? Reception.REFUSED : Reception.ACCEPTED;
    }
    Success known = success.get();
    if (!page.route().equals(known.page.route())) {
      // A record's own page may be named after what was entered.
      boolean alike =
          elsewhere
              && !known.page.route().isEmpty()
              && !known.page.route().equals(ownRoute)
              && !TURNED_AWAY.matcher(page.route()).find();
      return alike ? Reception.UNCLEAR : Reception.REFUSED;
    }
    if (page.showsForm() != known.page.showsForm()
        || (page.keepsInput() && !known.page.keepsInput())) {
      return Reception.REFUSED;
    }
    return likeness(page, sent, known, elsewhere);
  }

  /** A registration often ends on the sign-in page, with a word of success. */
  private boolean turnsAway(AnswerPage page) {
    boolean onlyPraises =
        page.praises()
            && complaints(page).isEmpty()
            && !FAILURE.matcher(page.route() + " " + page.text()).find();
    return TURNED_AWAY.matcher(page.route()).find() && !onlyPraises;
  }

  private Reception likeness(AnswerPage page, String sent, Success known, boolean elsewhere) {
    if (!complaints(page).isEmpty() || (known.page.praises() && !page.praises())) {
      return Reception.REFUSED;
    }
    List<String> tags = Fresh.tagsIn(sent);
    if (known.echoes && !tags.isEmpty()) {
      return tags.stream().anyMatch(page.text()::contains) && (elsewhere || hasWords(page, known))
          ? Reception.ACCEPTED
          : hasWords(page, known) ? Reception.UNCLEAR : Reception.REFUSED;
    }
    return elsewhere || hasWords(page, known) ? Reception.ACCEPTED : Reception.REFUSED;
  }

  private static boolean hasWords(AnswerPage page, Success known) {
    return known.words.stream().filter(page.words()::contains).count() >= 0.7 * known.words.size();
  }

  /** Gives whether a success can be told from a refusal. */
  boolean learn(AnswerPage first, String firstSent, AnswerPage second, String secondSent) {
    Set<String> words = news(first, firstSent);
    words.retainAll(news(second, secondSent));
    boolean echoes = Fresh.tagsIn(secondSent).stream().anyMatch(second.text()::contains);
    boolean elsewhere = !second.route().isEmpty() && !second.route().equals(ownRoute);
    boolean telling =
        first.route().equals(second.route())
            && (elsewhere
                || echoes
                || !words.isEmpty()
                || second.showsForm() != empty.showsForm()
                || !second.route().isEmpty());
    success = telling ? Optional.of(new Success(second, words, echoes)) : Optional.empty();
    return telling || searches;
  }

  private Set<String> news(AnswerPage page, String sent) {
    Set<String> words = new HashSet<>(page.words());
    words.removeAll(empty.words());
    words.removeAll(AnswerPage.wordsOf(sent));
    return words;
  }
}
