package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ListEvidence;
import io.uiqa.audit.onboarding.evidence.PageCondition;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.config.Url;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.page.Key;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Searches for something that does not exist. */
final class FruitlessSearch {
  private static final String NONSENSE = "zqxjvkwq";

  private FruitlessSearch() {}

  static void check(FirstVisit visit, Element field, String identity, String subject) {
    Session session = visit.session();
    Appearance before = Appearance.of(session);
    PageCondition condition = visit.condition();
    Optional<String> path = session.url().map(Url::path);
    int refusals = session.log().refusals().size();
    if (!session.perform(Step.of(Verb.TYPE, NONSENSE).on(field), field.key()).isDone()) {
      visit.notChecked(subject, "The field takes no text");
      return;
    }
    Appearance after = Appearance.of(session);
    if (lostTexts(before, after).size() < 2) {
      visit.press(Key.ENTER);
      after = Appearance.of(session);
    }
    List<Mark> lost = lostTexts(before, after);
    boolean refused =
        session.log().refusals().stream()
            .skip(refusals)
            .anyMatch(refusal -> session.safety().isApp(refusal.request().url()));
    if (refused || (lost.size() < 2 && lostTexts(after, before).isEmpty())) {
      visit.notChecked(
          subject,
          refused
              ? "It needs a request that uiqa keeps back"
              : "Searching changes nothing on the page");
      return;
    }
    visit.checked(subject);
    Optional<ListEvidence.NoResults> results = Optional.empty();
    if (lost.size() >= 2) {
      Area place =
          path.equals(session.url().map(Url::path))
              ? lost.stream().map(Mark::area).reduce(Area::union).orElseThrow()
              : after.viewport();
      results =
          Optional.of(
              new ListEvidence.NoResults(
                  place,
                  EmptyStateReader.between(visit, before, after, place, NONSENSE),
                  visit.call("speaksEnglish", Boolean.class)));
    }
    visit.judge(
        new ListEvidence.Searched(
            identity, field, NONSENSE, condition, visit.condition(), results));
  }

  /**
   * A clock or a timing that only shows other digits was no result. A bare number beside one may be
   * its count.
   */
  private static List<Mark> lostTexts(Appearance before, Appearance after) {
    List<Mark> lost = before.without(after).stream().filter(Mark::isText).toList();
    List<Mark> gone =
        lost.stream()
            .filter(
                mark ->
                    StringUtils.getDigits(mark.look()).isEmpty()
                        || !EmptyStateReader.isRecount(mark, after))
            .toList();
    return lost.stream()
        .filter(
            mark -> gone.contains(mark) || (!gone.isEmpty() && StringUtils.isNumeric(mark.look())))
        .toList();
  }
}
