package io.uiqa.explore;

import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Gap;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.State;
import io.uiqa.model.map.Use;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Uses controls, and puts on the map what they do. */
final class ControlTrials {
  /**
   * How often a control is used again that shows one panel in place of another, as a tour's Next
   * does.
   */
  private static final int MOST_REPEATS = 4;

  /** A letter that most lists have somewhere. */
  private static final String COMMON = "a";

  private static final String GIVE_VALUES = "Give the form what it needs in values";

  private final ExplorationState book;
  private final UserSessions entrances;
  private final Landings landings;
  private final TabPool tabs;
  private final OwnRecordPages ownRecords;
  private final Map<PlannedUse, Action> unsent = new LinkedHashMap<>();
  private final Set<Page> outdated = new LinkedHashSet<>();
  private final Set<String> looks = new HashSet<>();
  private final Set<String> sentForms = new HashSet<>();

  ControlTrials(ExplorationState book, UserSessions entrances, Landings landings, TabPool tabs) {
    this.book = book;
    this.entrances = entrances;
    this.landings = landings;
    this.tabs = tabs;
    this.ownRecords = new OwnRecordPages(book, landings);
  }

  /** The forms that may be sent, and have not been. */
  Map<PlannedUse, Action> unsent() {
    return unsent;
  }

  /** The pages that may list a record that was made since they were last seen. */
  List<Page> takeOutdated() {
    List<Page> pages = outdated.stream().filter(page -> page.steps().isEmpty()).toList();
    outdated.clear();
    return pages;
  }

  void run(List<ControlTrial> wave) {
    Settings settings = book.bounds().settings();
    List<Attempt<ControlTrial>> attempts =
        tabs.map(
            wave,
            (tab, trial) -> trial.run(tab, entrances, settings, () -> !tabs.budget().isSpent()));
    for (int i = 0; i < wave.size(); i++) {
      ControlTrial trial = wave.get(i);
      trial.effects().forEach(this::judge);
      trial.missed().forEach(this::miss);
      trial.left().forEach(book.agenda()::putBack);
      if (attempts.get(i) instanceof Attempt.Failed<ControlTrial> failed) {
        trial.culprit().ifPresent(culprit -> fail(culprit, failed.trouble().reason()));
      }
    }
  }

  private void fail(PlannedUse culprit, String reason) {
    String page = culprit.state().page().path();
    String subject = "What \"%s\" on %s leads to".formatted(culprit.offer().label(), page);
    book.gaps()
        .add(
            new Gap(
                book.crawls() ? Gap.Kind.ADDRESS : Gap.Kind.CONTROLS, subject, reason, "", true));
  }

  private void miss(PlannedUse missed) {
    book.ways().leadOf(missed).ifPresent(book.frontier()::offer);
    boolean isRefused = book.bounds().safety().avoids(missed.offer().label());
    if (book.chart().has(missed.state().page().path())
        && missed.offer().purpose() != Purpose.LINK
        && !isRefused) {
      book.gaps()
          .add(
              UnfinishedWork.gapOf(
                  missed, "It was not offered again, or took no input", "", false));
    }
  }

  private void judge(UseEffect effect) {
    PlannedUse tried = effect.tried();
    if (tried.offer().own() && book.crawls()) {
      ownRecords.judge(effect, () -> record(effect, Optional.empty()));
    } else if (tried.mode() == PlannedUse.Mode.LOOK) {
      look(effect);
    } else if (tried.mode() == PlannedUse.Mode.SEND) {
      sent(effect);
    } else if (effect.landing().filter(landed -> landings.arrive(effect, landed)).isEmpty()) {
      book.ways().ledNowhere(tried);
      book.ways()
          .leadOf(tried)
          .filter(lead -> effect.landing().isEmpty())
          .ifPresent(book.frontier()::offer);
    }
  }

  private void look(UseEffect effect) {
    PlannedUse tried = effect.tried();
    Action action = effect.action();
    Optional<Lead> asked =
        effect
            .asked()
            .filter(book.bounds()::mayBePage)
            .map(url -> book.landingOf(url, action.page()));
    if (tried.search().isEmpty()) {
      record(effect, asked);
    }
    if (!book.crawls()) {
      return;
    }
    asked.ifPresent(lead -> book.offer(lead, Optional.of(tried)));
    // No sample stands for the first answer to a form.
    asked
        .filter(lead -> tried.offer().form() != null && tried.search().isEmpty())
        .ifPresent(book.frontier()::prefer);
    effect.landing().ifPresent(landed -> landings.arrive(effect, landed));
    if (effect.landing().isEmpty()) {
      Optional<State> shown =
          Optional.of(action.state().then(effect.steps())).filter(any -> effect.write().isEmpty());
      book.harvest(action.page(), shown, effect.change(), effect.change().links(), Lead.Trail.NONE);
    }
    if (tried.search().isEmpty() && tried.offer().form() != null) {
      planOnward(effect, tried.offer().form());
    }
  }

  /** Adds the control to the map, with its requests and what it opens. */
  private void record(UseEffect effect, Optional<Lead> asked) {
    Action action = effect.action();
    RequestNames names = book.chart().names();
    List<Operation> operations = CausedRequests.of(action, effect.awaited(), names, exchange -> "");
    List<String> requests = operations.stream().map(Operation::name).toList();
    Optional<Lead> goal =
        asked.or(() -> effect.landing().map(landed -> book.landingOf(landed.url(), action.page())));
    Optional<State> opened = opened(effect);
    Use use =
        new Use(
            action,
            effect.tried().offer().fields(),
            requests,
            opened,
            goal.map(lead -> book.bounds().nameOf(lead.address())).orElse(""));
    book.chart().add(use, operations, effect.tried().offer().own());
    String where =
        action.purpose() == Purpose.LINK ? "a page" : goal.map(Lead::template).orElse("");
    String reveals =
        effect.landing().isPresent()
            ? ""
            : effect.revealed().stream().map(Offer::identity).collect(Collectors.joining());
    book.agenda()
        .note(
            effect.tried(),
            String.join(" ", requests) + where + reveals,
            opened.isPresent() && requests.isEmpty());
    opened.ifPresent(state -> enter(state, effect));
    if (!effect.refusal().isEmpty()) {
      book.gaps()
          .add(
              new Gap(
                  Gap.Kind.FORM,
                  action.formName(),
                  "It did not accept what uiqa entered (%s). Give it what it needs in values"
                      .formatted(effect.refusal()),
                  GIVE_VALUES,
                  false));
    }
  }

  private Optional<State> opened(UseEffect effect) {
    Action action = effect.action();
    PageOutline.Change change = effect.change();
    boolean isButton = action.is(Verb.CLICK) && action.purpose() == Purpose.OTHER;
    boolean opens =
        !effect.revealed().isEmpty()
            || (isButton && (change.showsMore() || effect.tried().offer().certainty() > 0));
    String place = action.page().path() + action.screen().touch();
    looks.add(place + effect.before().look());
    // A control that closes a dialog again opens nothing.
    boolean isNew =
        looks.add(place + change.look())
            || action.state().steps().isEmpty()
            || change.look() == effect.before().look();
    return opens
            && isNew
            && !effect.keptBack()
            && !effect.translates()
            && effect.landing().isEmpty()
            && effect.write().isEmpty()
            && effect.asked().isEmpty()
        ? Optional.of(action.state().then(effect.steps()))
        : Optional.empty();
  }

  private void enter(State state, UseEffect effect) {
    if (state.steps().size() >= Landings.MOST_STEPS) {
      book.gaps()
          .add(
              new Gap(
                  Gap.Kind.OPENERS,
                  state.page().path(),
                  "What lies more than %d steps deep was not opened".formatted(Landings.MOST_STEPS),
                  "",
                  true));
      return;
    }
    book.plan(state, effect.revealed());
    Offer used = effect.tried().offer();
    Step step = effect.steps().get(effect.steps().size() - 1);
    boolean turnsPanels =
        effect.change().showsLess() && effect.exchanges().isEmpty() && used.certainty() == 0;
    if (book.crawls()
        && turnsPanels
        && step.verb() == Verb.CLICK
        && effect.change().identities().contains(used.identity())
        && Collections.frequency(state.steps(), step) <= MOST_REPEATS) {
      book.agenda().add(ControlQueue.Rank.ONWARD, PlannedUse.looking(state, used));
    }
  }

  /** A search is also sent empty, and with words that may find something. */
  private void planOnward(UseEffect effect, Offer.Form form) {
    PlannedUse tried = effect.tried();
    Action action = effect.action();
    List<PlannedUse> tries = new ArrayList<>();
    // A search that only narrows its own page has shown all that it can find.
    boolean narrows =
        effect.asked().map(Url::path).equals(Optional.of(action.page().url().path()))
            && landings.showsLinks(action.page());
    boolean asks = !narrows && (!effect.exchanges().isEmpty() || effect.landing().isPresent());
    boolean searches =
        effect.write().isPresent()
            ? action.purpose() == Purpose.SEARCH && form.entries() <= 2
            : action.purpose() == Purpose.SEARCH || effect.asked().isPresent();
    if (asks && searches) {
      Stream.of("", COMMON, landings.wordOf(action.page()))
          .filter(text -> text.isEmpty() || form.firstText() != 0)
          .distinct()
          .forEach(text -> tries.add(tried.searching(text)));
    }
    Optional<Request> write = effect.write().map(Exchange::request);
    if (write.isEmpty()) {
      tries.forEach(search -> book.agenda().add(ControlQueue.Rank.ONWARD, search));
      return;
    }
    Optional<String> objection =
        SendableForms.objection(
            effect, form, entrances.isOwnFlow(action.page()), book.bounds().settings());
    if (objection.isPresent()) {
      book.gaps()
          .add(
              new Gap(
                  Gap.Kind.BEYOND_FORM,
                  beyond(action),
                  objection.get(),
                  "A journey can take that way",
                  false));
    } else if (sentForms.add(
        book.chart().names().of(write.get())
            + tried.offer().identity()
            + (action.page().steps().isEmpty()
                ? StringUtils.substringBefore(action.page().template(), '?')
                : action.page().path()))) {
      tries.add(0, tried);
      tries.forEach(one -> unsent.put(one.in(PlannedUse.Mode.SEND), action));
    }
  }

  static String beyond(Action form) {
    return "What follows " + StringUtils.uncapitalize(form.formName());
  }

  /** Whether a form has given way to the next step of a flow, and not just to thanks. */
  private boolean goesOn(UseEffect effect) {
    return effect.revealed().stream()
        .anyMatch(
            offer ->
                !offer.fields().isEmpty()
                    || (entrances.isOwnFlow(effect.action().page())
                        && effect.change().showsLess()));
  }

  private void noteCreation(UseEffect effect, Request request) {
    Action action = effect.action();
    String address =
        effect
            .landing()
            .filter(landed -> !landed.posted())
            .map(landed -> book.landingOf(landed.url(), action.page()))
            .filter(Lead::hasIds)
            .map(lead -> lead.address().path())
            .orElse("");
    List<Page> listing = book.chart().withSource(action.page());
    outdated.addAll(listing);
    AppMap.Creation creation =
        new AppMap.Creation(
            action, book.chart().names().of(request), effect.asCreation(address), Set.of());
    book.chart().records().add(creation, request, listing, book.frontier().remaining());
  }

  private void sent(UseEffect effect) {
    Action action = effect.action();
    if (!effect.whileFilling().isEmpty()) {
      book.chart()
          .add(CausedRequests.of(action, effect.exchanges(), book.chart().names(), exchange -> ""));
    }
    Optional<Exchange> write = effect.write();
    int status = write.map(Exchange::status).orElse(0);
    boolean searches = action.purpose() == Purpose.SEARCH;
    boolean comesBack =
        effect
                .landing()
                .filter(
                    landed ->
                        landed.posted() || !book.landingOf(landed.url(), action.page()).hasIds())
                .isPresent()
            && effect.change().offers().stream()
                .anyMatch(
                    offer ->
                        offer.identity().equals(effect.tried().offer().identity())
                            && offer.form() != null
                            && offer.form().prefilled());
    if (!searches && (status >= 400 || comesBack)) {
      book.gaps()
          .add(
              new Gap(
                  Gap.Kind.BEYOND_FORM,
                  beyond(action),
                  status >= 400
                      ? "The app answered it with HTTP " + status
                      : "The app showed the form again",
                  GIVE_VALUES,
                  false));
      return;
    }
    if (!searches && write.isPresent() && !effect.tried().offer().fields().isEmpty()) {
      noteCreation(effect, write.get().request());
    }
    if (effect.landing().isPresent()) {
      landings.arrive(effect, effect.landing().get());
    } else if (goesOn(effect) && effect.survey().isPresent()) {
      landings.addStep(effect, effect.survey().get());
    } else {
      book.harvest(
          action.page(),
          Optional.empty(),
          effect.change(),
          effect.change().links(),
          Lead.Trail.NONE);
    }
    ownRecords.goOnFrom(effect);
  }
}
