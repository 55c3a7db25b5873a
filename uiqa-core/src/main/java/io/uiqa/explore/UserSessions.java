package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.PageName;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.PageOpener;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Lookout;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.safety.VisitGuard.Warrant;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/**
 * Opens the map's pages: each as its user, and one that takes steps in a session of the worker's
 * own.
 */
final class UserSessions implements PageOpener {
  /** Above the numbers with which the audits make their values unique. */
  private static final int FIRST_ATTEMPT = 900_000;

  private final BaseUrl base;
  private final Settings settings;
  private final SignInProcedure admission;
  private final TabPool tabs;
  private final SignedInSession shared;
  private final PageWatch watch;
  private final Runnable afterSilence;
  private final Map<String, SiteData> others;
  private final Map<String, JourneyReplay> journeys = new ConcurrentHashMap<>();
  private final Map<Url, Url> moved = new ConcurrentHashMap<>();
  private final Set<String> ownFlows = ConcurrentHashMap.newKeySet();
  private final Map<String, Page> waysBack = new ConcurrentHashMap<>();
  private final Set<String> listed = ConcurrentHashMap.newKeySet();
  private final Map<Thread, SignedInSession> own = new ConcurrentHashMap<>();
  private final AtomicInteger attempts = new AtomicInteger(FIRST_ATTEMPT);
  private volatile boolean oneSession;
  private volatile boolean alone;

  /**
   * Signs in, where that is configured.
   *
   * @param afterSilence throws if a page has given no answer because the whole app hangs
   */
  UserSessions(
      BaseUrl base,
      Settings settings,
      SignInProcedure admission,
      TabPool tabs,
      Map<String, SiteData> others,
      Lookout lookout,
      Runnable afterSilence) {
    this.base = base;
    this.settings = settings;
    this.admission = admission;
    this.tabs = tabs;
    this.others = others;
    this.shared = new SignedInSession(base, admission, tabs);
    this.watch = new PageWatch(lookout, shared, tabs);
    this.afterSilence = afterSilence;
    this.oneSession = !admission.hasForm() || settings.get(Parameters.THREADS) == 1;
  }

  /** Where the app goes after its sign-in form. */
  Optional<Url> landing() {
    return shared.landing();
  }

  /** Where the sign-in form was. */
  Optional<Address> form() {
    return shared.form();
  }

  /** Notes a later step of a flow that the explorer has begun with a write. */
  void addOwnFlow(Page page) {
    ownFlows.add(page.path());
  }

  /**
   * Notes a later step of a flow that has an address of its own. That shows it only while the
   * server's session is in the middle of the flow.
   */
  void addWayBack(Page step, Page bySteps) {
    waysBack.putIfAbsent(step.path(), bySteps);
    addOwnFlow(bySteps);
  }

  /** A page that a replay recalls was such a step if its way sends a form. */
  boolean isOwnFlow(Page page) {
    return ownFlows.contains(page.path())
        || (page.named() && page.steps().stream().anyMatch(step -> step.verb() == Verb.FILL_FORM));
  }

  /** Gives a number for values that no earlier filling had. */
  int nextAttempt() {
    return attempts.incrementAndGet();
  }

  void addJourney(Page page, JourneyReplay replay) {
    journeys.put(page.path(), replay);
  }

  /** Notes a plain page, so that no other counts as shown when it redirects there. */
  void list(Address address) {
    listed.add(address.key());
  }

  /** Notes a page that the user has asked for. */
  void expect(Address address) {
    watch.expect(address);
  }

  /** Has the pages of an address opened at another, where their record is now. */
  void relocate(Url saved, Url now) {
    moved.put(saved, now);
  }

  Address placeOf(Address saved) {
    return Address.asWritten(base, moved.getOrDefault(saved.url(), saved.url()));
  }

  /** Does work beside which nothing else takes steps, so that one session serves. */
  <T> T inOneSession(Supplier<T> work) {
    alone = true;
    try {
      return work.get();
    } finally {
      alone = false;
    }
  }

  Arrival arrive(Tab tab, Address address, String user, Screen screen) {
    try {
      return user.isEmpty()
          ? watch.open(tab, address, screen)
          : Arrival.at(tab, base, address, screen, others.getOrDefault(user, SiteData.NONE));
    } catch (PageTrouble trouble) {
      if (trouble.kind() == PageTrouble.Kind.TIMED_OUT) {
        afterSilence.run();
      }
      throw trouble;
    }
  }

  @Override
  public Optional<String> open(Tab tab, Page page, Screen screen) {
    Address address = placeOf(Address.asWritten(base, page.url()));
    if (page.steps().isEmpty()) {
      Optional<String> obstacle = openAddress(tab, page, address, screen);
      Page bySteps = waysBack.get(page.path());
      return obstacle.isEmpty() || bySteps == null
          ? obstacle
          : open(tab, bySteps, screen).flatMap(any -> obstacle);
    }
    SignedInSession entrance = page.user().isEmpty() ? entranceOfWorker(address) : shared;
    Optional<String> obstacle = takeSteps(tab, page, address, entrance);
    if (obstacle.isPresent() && !entrance.equals(shared) && !journeys.containsKey(page.path())) {
      // The way may rest on what exploring has left in the first session, such as a full cart.
      obstacle = takeSteps(tab, page, address, shared);
    }
    if (obstacle.isEmpty()) {
      tab.resize(screen);
      tab.guard().vouch(isOwnFlow(page) ? Warrant.OWN_FLOW_HERE : Warrant.NONE);
    }
    return obstacle;
  }

  private Optional<String> openAddress(Tab tab, Page page, Address address, Screen screen) {
    Arrival arrival;
    try {
      arrival = arrive(tab, address, page.user(), screen);
    } catch (PageTrouble trouble) {
      if (page.named() && trouble.kind() == PageTrouble.Kind.TIMED_OUT) {
        throw Arrival.doesNotLoad(
            page.url(),
            new Arrival.Failed(trouble.reason(), "Raise pageTimeout, or take it out of pages"));
      }
      throw trouble;
    }
    if (arrival instanceof Arrival.Failed failed) {
      if (page.named()) {
        throw Arrival.doesNotLoad(page.url(), failed);
      }
      return Optional.of(failed.reason());
    }
    if (arrival instanceof Arrival.Redirected redirect) {
      // A visitor's page may be the sign-in form of a service that has no lasting address.
      boolean stands =
          page.user().equals(Page.VISITOR)
              || (page.named() && !listed.contains(redirect.to().key()) && !redirect.toSignIn());
      return stands ? Optional.empty() : Optional.of(redirect.reason());
    }
    return arrival instanceof Arrival.Barred
        ? Optional.of(Arrival.Barred.REASON)
        : Optional.empty();
  }

  /**
   * Steps are written and found on a desktop. On a phone their controls may be in a closed menu.
   */
  private Optional<String> takeSteps(Tab tab, Page page, Address start, SignedInSession entrance) {
    StepExecutor executor = new StepExecutor(tab, settings, this::nextAttempt);
    JourneyReplay journey = journeys.get(StringUtils.substringBefore(page.path(), PageName.AFTER));
    if (journey != null) {
      return journey
          .travel(tab, start, entrance, tabs)
          .or(
              () ->
                  follow(
                      tab, executor, page.steps().subList(journey.length(), page.steps().size())));
    }
    Arrival arrival =
        page.user().isEmpty()
            ? entrance.open(tab, start, Screen.DESKTOP)
            : arrive(tab, start, page.user(), Screen.DESKTOP);
    if (arrival instanceof Arrival.Failed failed) {
      return Optional.of(failed.reason());
    }
    return follow(tab, executor, page.steps());
  }

  /** The explorer has judged each of these steps when it found them. */
  private static Optional<String> follow(Tab tab, StepExecutor executor, List<Step> steps) {
    tab.guard().vouch(Warrant.OWN_FLOW);
    return executor.follow(steps);
  }

  /** An app that allows a user one session refuses the second, or ends the first. */
  private SignedInSession entranceOfWorker(Address address) {
    if (oneSession || alone) {
      return shared;
    }
    SignedInSession known = own.get(Thread.currentThread());
    return known == null ? signInAgain(address) : known;
  }

  private synchronized SignedInSession signInAgain(Address address) {
    if (oneSession) {
      return shared;
    }
    try {
      boolean worked = shared.isAdmittedAt(address);
      SignedInSession further = new SignedInSession(base, admission.quietly(), tabs);
      oneSession = worked && !shared.isAdmittedAt(address);
      own.put(Thread.currentThread(), further);
      return oneSession ? shared : further;
    } catch (UiqaException refused) {
      oneSession = true;
      return shared;
    }
  }

  @Override
  public SiteData signInAlone() {
    if (!admission.hasForm()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, "It needs login to be set");
    }
    try {
      return admission.quietly().obtain(place -> {}).data();
    } catch (UiqaException refused) {
      throw new PageTrouble(
          PageTrouble.Kind.REFUSED,
          "Signing in once more failed. " + StringUtils.stripEnd(refused.getMessage(), "."));
    }
  }
}
