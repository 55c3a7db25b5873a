package io.uiqa.audit.shared.cases.form;

import io.uiqa.audit.shared.cases.send.Reception;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells an accepted form from a refused one, where both end on a page with status 200. It compares
 * what a user sees with what valid input has led to. That counts as a success only once the form
 * has refused something else, or has shown what it was sent.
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
   * @param echoed the fields whose values then show
   */
  private record Success(AnswerPage page, Set<String> words, Set<String> echoed) {}

  private final String ownRoute;
  private final boolean searches;
  private final Set<String> refusedFields = new HashSet<>();
  private Optional<AnswerPage> empty = Optional.empty();
  private Optional<Success> success = Optional.empty();

  ReceptionReader(String ownRoute, boolean searches) {
    this.ownRoute = ownRoute;
    this.searches = searches;
  }

  /** The complaints that neither the untouched form nor a success has. */
  List<String> complaints(FormAnswer answer) {
    empty = empty.or(() -> Optional.of(answer.before()));
    return answer
        .complaints()
        .filter(
            one ->
                Stream.concat(empty.stream(), success.map(Success::page).stream())
                    .noneMatch(
                        usual -> usual.complaints().contains(one) || usual.alerts().contains(one)))
        .toList();
  }

  /**
   * @param field the one that the case varies, or empty
   */
  Reception judge(FormAnswer answer, String field) {
    AnswerPage page = answer.page();
    boolean complains = !complaints(answer).isEmpty();
    if (complains && (!isElsewhere(page) || page.showsForm())) {
      return noteRefusal(field);
    }
    if (searches) {
      return Reception.ACCEPTED;
    }
    if (success.isEmpty()) {
      boolean doubtful =
          isElsewhere(page)
              ? turnsAway(page, complains)
              : !page.praises() && !Collections.disjoint(answer.news(), BAD_NEWS);
      return doubtful ? Reception.REFUSED : Reception.ACCEPTED;
    }
    Success known = success.get();
    Reception likeness = complains ? Reception.REFUSED : likeness(answer, known);
    if (likeness == Reception.REFUSED) {
      // What valid input has led to may itself be a refusal, in other words.
      return mayBeRefusal(known) ? Reception.UNCLEAR : noteRefusal(field);
    }
    boolean sure =
        !answer.shown().isEmpty()
            || (hasSigns(known, answer)
                ? !refusedFields.isEmpty()
                : field.isEmpty() ? !refusedFields.isEmpty() : refusedFields.contains(field));
    return sure ? likeness : Reception.UNCLEAR;
  }

  /** Is told of a refusal that a status or the framework has made plain. */
  Reception noteRefusal(String field) {
    if (success.isPresent()) {
      refusedFields.add(field);
    }
    return Reception.REFUSED;
  }

  private boolean isElsewhere(AnswerPage page) {
    return !page.route().isEmpty() && !page.route().equals(ownRoute);
  }

  /** A registration often ends on the sign-in page, with a word of success. */
  private static boolean turnsAway(AnswerPage page, boolean complains) {
    boolean onlyPraises =
        page.praises() && !complains && !FAILURE.matcher(page.route() + " " + page.text()).find();
    return TURNED_AWAY.matcher(page.route()).find() && !onlyPraises;
  }

  private Reception likeness(FormAnswer answer, Success known) {
    AnswerPage page = answer.page();
    boolean elsewhere = isElsewhere(page);
    if ((elsewhere || isElsewhere(known.page)) && !page.route().equals(known.page.route())) {
      // A record's own page may be named after what was entered.
      boolean alike =
          elsewhere && isElsewhere(known.page) && !TURNED_AWAY.matcher(page.route()).find();
      return alike ? Reception.UNCLEAR : Reception.REFUSED;
    }
    if (page.showsForm() != known.page.showsForm()
        || (page.keepsInput() && !known.page.keepsInput())
        || (known.page.praises() && !page.praises())) {
      return Reception.REFUSED;
    }
    return likenessInWords(answer, known);
  }

  private Reception likenessInWords(FormAnswer answer, Success known) {
    AnswerPage page = answer.page();
    boolean elsewhere = isElsewhere(page);
    Set<String> news = answer.news();
    boolean hasWords =
        elsewhere
            || known.words.stream().filter(news::contains).count() >= 0.7 * known.words.size();
    boolean lacksEcho =
        !Collections.disjoint(known.echoed, answer.marked()) && answer.shown().isEmpty();
    if (hasWords && (!lacksEcho || (!elsewhere && !known.words.isEmpty()))) {
      return Reception.ACCEPTED;
    }
    // A list that is full shows no further row, so a refusal has to say something of its own, or to
    // lack an announcement.
    boolean differs =
        !known.words.containsAll(news) || page.alerts().size() < known.page.alerts().size();
    return !hasWords && answer.shown().isEmpty() && differs ? Reception.REFUSED : Reception.UNCLEAR;
  }

  private boolean mayBeRefusal(Success known) {
    return known.page.keepsInput()
        && !known.page.praises()
        && known.echoed.isEmpty()
        && !isElsewhere(known.page)
        && refusedFields.isEmpty();
  }

  /** Without any, a field that nothing has ever been refused in may not be read at all. */
  private boolean hasSigns(Success known, FormAnswer answer) {
    return isElsewhere(known.page)
        || !known.words.isEmpty()
        || known.page.showsForm() != answer.before().showsForm()
        || (!known.page.keepsInput() && !answer.marked().isEmpty());
  }

  /** Is told what two valid submissions have led to. Gives whether that was the same. */
  boolean learn(FormAnswer first, FormAnswer second) {
    Set<String> words = first.news();
    words.retainAll(second.news());
    boolean alike =
        first.page().route().equals(second.page().route())
            || !(isElsewhere(first.page()) || isElsewhere(second.page()));
    success = Optional.of(new Success(second.page(), words, second.shown())).filter(any -> alike);
    return alike || searches;
  }

  /** Whether valid input is known to have been taken. */
  boolean isProven() {
    return searches
        || !refusedFields.isEmpty()
        || success.filter(known -> !known.echoed.isEmpty()).isPresent();
  }

  /** Whether a success has signs, and they are the same for both. */
  boolean agreesWith(ReceptionReader other) {
    if (success.isEmpty() || other.success.isEmpty()) {
      return false;
    }
    Success own = success.get();
    Success theirs = other.success.get();
    return isElsewhere(own.page)
        ? own.page.route().equals(theirs.page.route())
        : !theirs.words.isEmpty() && own.words.containsAll(theirs.words);
  }
}
