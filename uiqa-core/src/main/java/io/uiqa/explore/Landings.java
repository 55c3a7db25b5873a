package io.uiqa.explore;

import io.uiqa.config.PageName;
import io.uiqa.config.words.Words;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Decides what a page is that a control has led to: a known one, one with an address, or one that
 * takes steps.
 */
final class Landings {
  /** The longest flow, and the deepest nesting of menus and dialogs. */
  static final int MOST_STEPS = 24;

  private static final int FEW_LINKS = 10;
  private static final int LONGEST_MARK = 30;

  private final ExplorationState book;
  private final UserSessions entrances;
  private final Map<String, String> words = new HashMap<>();
  private final Set<String> lists = new HashSet<>();

  Landings(ExplorationState book, UserSessions entrances) {
    this.entrances = entrances;
    this.book = book;
  }

  void noteContent(Page page, PageOutline survey) {
    words.put(page.path(), survey.word());
    if (survey.change().links().stream().filter(link -> !link.navigation()).count() > FEW_LINKS) {
      lists.add(page.path());
    }
  }

  /** Whether the page has links beside those of its menus, as a list of records does. */
  boolean showsLinks(Page page) {
    return lists.contains(page.path());
  }

  /** A word that the page shows. */
  String wordOf(Page page) {
    return words.getOrDefault(page.path(), "");
  }

  /** Gives whether it is something new. */
  boolean arrive(UseEffect effect, UseEffect.Landed landed) {
    Page from = effect.action().page();
    Lead lead = book.landingOf(landed.url(), from);
    PageOutline survey = landed.survey();
    boolean inService = book.ways().leadsToService(effect.tried());
    Optional<String> objection =
        inService ? Optional.empty() : book.bounds().objection(lead.address());
    if (objection.isEmpty()) {
      noteSuspicion(effect, landed, lead);
    }
    if (objection.isPresent() || landed.status() >= 400) {
      book.gaps()
          .add(
              lead.address(),
              objection.orElse(
                  "Answers with HTTP %d (found in %s)".formatted(landed.status(), from.path())));
      return false;
    }
    boolean hasAddress = !landed.posted() && !inService;
    // A page of the map may greet a new record with a message, and is still that page.
    boolean isMapped =
        hasAddress
            && book.frontier().isSettled(lead.address())
            && (offersFormAgain(effect) || !lead.address().url().path().equals(from.url().path()));
    if (isMapped || !isNew(effect, lead, survey)) {
      if (hasAddress && effect.tried().mode() == PlannedUse.Mode.LOOK) {
        book.frontier().offer(lead);
      }
      book.harvest(
          from, Optional.empty(), survey.change(), survey.change().links(), Lead.Trail.NONE);
      return false;
    }
    if (hasAddress
        && !book.frontier().isSettled(lead.address())
        && book.ways().expect(lead, effect)) {
      book.frontier().insist(lead);
    } else {
      addPage(effect, lead, survey);
    }
    return true;
  }

  private void noteSuspicion(UseEffect effect, UseEffect.Landed landed, Lead lead) {
    if (landed.status() < 400) {
      book.ways()
          .leadOf(effect.tried())
          .filter(any -> !landed.survey().word().isEmpty())
          .ifPresent(book.chart().suspects()::clear);
    } else if (!landed.posted()
        && !effect.action().purpose().sendsForm()
        && isDirect(effect, landed)) {
      book.chart().suspects().add(lead, landed.status());
    }
  }

  /** A call that fails may lead on to the app's error page, which always answers with an error. */
  private static boolean isDirect(UseEffect effect, UseEffect.Landed landed) {
    return effect.exchanges().stream()
        .limit(1)
        .anyMatch(first -> first.request().url().path().equals(landed.url().path()));
  }

  /** Whether a form that was sent is there to be filled in anew, as one for comments is. */
  private static boolean offersFormAgain(UseEffect effect) {
    Offer used = effect.tried().offer();
    return effect.tried().mode() == PlannedUse.Mode.SEND
        && used.purpose() != Purpose.SEARCH
        && !used.fields().isEmpty()
        && effect.change().offers().stream().anyMatch(used::isSameAs);
  }

  private boolean isNew(UseEffect effect, Lead lead, PageOutline survey) {
    Page from = effect.action().page();
    Optional<Views.View> view = viewOf(from, lead, survey);
    if (view.isEmpty()) {
      return effect.landing().orElseThrow().posted()
          || !lead.hasIds()
          || book.views().find(lead, survey).isEmpty();
    }
    Purpose purpose = effect.action().purpose();
    boolean goesOn = view.equals(book.chart().viewOf(from));
    return goesOn
        ? (purpose == Purpose.SUBMIT || effect.tried().mode() == PlannedUse.Mode.FOLLOW)
            && purpose != Purpose.SEARCH
            && view.get().lacks(flowOf(from), survey, 0)
        : purpose != Purpose.SEARCH
            && from.steps().isEmpty()
            && view.get().lacks(effect.steps().toString(), survey, book.samples());
  }

  private Optional<Views.View> viewOf(Page from, Lead lead, PageOutline survey) {
    return book.chart()
        .viewOf(from)
        .filter(view -> view.isLike(survey))
        .or(() -> book.views().findByShape(lead, survey));
  }

  /** The name of the first page on the way to this one that has no address, or else none. */
  private static String flowOf(Page page) {
    int mark = page.path().indexOf(PageName.AFTER);
    return mark < 0
        ? ""
        : page.path().substring(0, mark)
            + StringUtils.substringBefore(page.path().substring(mark), '/');
  }

  /**
   * Takes what an address has shown, for which a control's page may have been waiting.
   *
   * @return whether that page differs, and so is on the map with its steps
   */
  boolean needsSteps(Lead lead, Optional<PageOutline> shown) {
    boolean differs = false;
    for (UseEffect effect : book.ways().takeExpected(lead)) {
      PageOutline expected = effect.landing().orElseThrow().survey();
      if (shown.filter(survey -> survey.shape().resembles(expected.shape())).isPresent()) {
        book.chart().connect(effect.action(), lead.page(false).path());
        if (beginsFlow(effect, expected) && !lead.hasIds()) {
          entrances.addWayBack(lead.page(false), pageAfter(effect));
        }
      } else {
        differs = true;
        book.ways().markDoubted(lead);
        if (isNew(effect, lead, expected)) {
          addPage(effect, lead, expected);
        }
      }
    }
    return differs;
  }

  void dropExpectation(Lead lead) {
    needsSteps(lead, Optional.empty());
  }

  /**
   * Takes the step of a flow that a script has put in a form's place, unless it is an earlier one.
   */
  void addStep(UseEffect effect, PageOutline survey) {
    Page from = effect.action().page();
    Lead lead = Lead.start(book.addressOf(from.url()), from.user());
    if (viewOf(from, lead, survey)
        .map(view -> view.lacks(flowOf(from), survey, book.samples()))
        .orElse(true)) {
      addPage(effect, lead, survey);
    }
  }

  /** Puts a page on the map that only steps lead to. It shows under the lead's address. */
  private void addPage(UseEffect effect, Lead lead, PageOutline survey) {
    Action action = effect.action();
    Page from = action.page();
    Page page = pageAfter(effect);
    if (book.chart().room() == 0 || page.steps().size() > MOST_STEPS) {
      boolean full = book.chart().room() == 0;
      book.gaps()
          .add(
              new Gap(
                  Gap.Kind.VIEW,
                  page.path(),
                  full
                      ? book.chart().beyondMaxPages()
                      : "It takes more than " + MOST_STEPS + " steps",
                  full ? MapDraft.RAISE_MAX_PAGES : "Write a journey that gets near it",
                  true));
      return;
    }
    Views.View view =
        viewOf(from, lead, survey).orElseGet(() -> new Views.View(page.template(), survey.shape()));
    book.views().index(view, lead, survey).add(flowOf(page), survey);
    book.chart().add(page, MapDraft.Claim.FIRST_OF_VIEW, Optional.of(view));
    book.chart().records().noteWay(page, from, effect.tried().mode() == PlannedUse.Mode.SEND);
    book.chart().connect(action, page.path());
    book.ways().leadOf(effect.tried()).ifPresent(asked -> book.gaps().withdraw(asked.address()));
    if (beginsFlow(effect, survey)) {
      entrances.addOwnFlow(page);
    }
    noteContent(page, survey);
    State state = State.of(page, Screen.DESKTOP);
    book.harvest(
        page, Optional.of(state), survey.change(), survey.change().links(), Lead.Trail.NONE);
    // What was there before acts on what was there before. A wizard's Next is the exception.
    Offer used = effect.tried().offer();
    book.plan(
        state,
        survey.change().offers().stream()
            .filter(offer -> !offer.own())
            .filter(
                offer ->
                    (used.fields().isEmpty() && offer.isSameAs(used))
                        || effect.before().offers().stream().noneMatch(offer::isSameAs))
            .toList());
  }

  /** Whether a form that was sent has led to a further step, and not to a list or to itself. */
  private static boolean beginsFlow(UseEffect effect, PageOutline next) {
    return effect.tried().mode() == PlannedUse.Mode.SEND
        && effect.action().purpose() != Purpose.SEARCH
        && !next.hasRecords()
        && !offersFormAgain(effect);
  }

  /** The page that a try has led to, with the steps that it took. */
  Page pageAfter(UseEffect effect) {
    Action action = effect.action();
    Page from = action.page();
    List<Step> steps = new ArrayList<>(action.state().steps());
    steps.addAll(effect.steps());
    if (action.screen().touch()) {
      steps.add(0, Step.of(Verb.RESIZE, action.screen().width() + "x" + action.screen().height()));
    }
    String label = action.trigger().orElseThrow().element().text();
    List<String> parts =
        Words.of(label).stream()
            .filter(word -> !StringUtils.isNumeric(word) && !word.contains("uiqa"))
            .toList();
    String word =
        StringUtils.defaultIfEmpty(
            StringUtils.left(String.join("-", parts), LONGEST_MARK), "click");
    String mark = (from.path().contains(PageName.AFTER) ? "/" : PageName.AFTER) + word;
    String unique = mark;
    for (int count = 2; book.chart().has(from.path() + unique); count++) {
      unique = mark + "-" + count;
    }
    return from.then(unique, steps, false);
  }
}
