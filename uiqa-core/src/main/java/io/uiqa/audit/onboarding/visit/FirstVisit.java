package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.onboarding.evidence.PageCondition;
import io.uiqa.audit.onboarding.evidence.Screenshot;
import io.uiqa.audit.onboarding.evidence.VisitEvidence;
import io.uiqa.audit.onboarding.rule.OnboardingFault;
import io.uiqa.config.Url;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A newcomer in a session. They refuse every permission, unless they are told to grant them. */
public final class FirstVisit {
  private static final String HOME = "/io/uiqa/audit/onboarding/";
  private static final PageScript SCRIPT =
      PageScript.of(
          FirstVisit.class,
          "lexicon.js",
          "sight.js",
          HOME + "guide/buttons.js",
          HOME + "guide/progress.js",
          HOME + "guide/cards.js",
          HOME + "guide/pointing.js",
          HOME + "empty/lists.js",
          HOME + "empty/standins.js");
  private static final PageScript WITNESS = PageScript.of(FirstVisit.class, "witness.js");
  private static final String ACTIVITY = "window[Symbol.for('uiqa.activity')]";

  private final Visits visits;
  private final Session session;
  private final Newcomer newcomer;

  private record Frame(Area viewport, @Nullable Area area) {}

  FirstVisit(Visits visits, Session session, Newcomer newcomer) {
    this.visits = visits;
    this.session = session;
    this.newcomer = newcomer;
    session.runFirst(WITNESS);
    if (!newcomer.locale().isEmpty()) {
      session.speak(Locale.forLanguageTag(newcomer.locale()));
    }
  }

  public AuditContext context() {
    return visits.context();
  }

  /** Where the visits that follow from this one go. */
  public Visits sequel() {
    return visits;
  }

  public Session session() {
    return session;
  }

  public Newcomer newcomer() {
    return newcomer;
  }

  public VisitNotes notes() {
    return visits.notes();
  }

  /**
   * Loads the page with a clean profile, and lists its requests. Gives the reason when the tab
   * shows something else.
   */
  public Optional<String> open() {
    session.network().reset();
    session.network().follow(request -> Treatment.PASS);
    return session.enter(State.of(newcomer.page(), newcomer.device().screen()));
  }

  /** Loads a page anew with all that is stored, also where only its fragment differs. */
  public void revisit(Url url) {
    int document = session.document();
    session.network().reset();
    session.perform(Step.of(Verb.GO_TO, session.safety().base().describe(url)));
    if (document == session.document()) {
      session.perform(Step.of(Verb.RELOAD));
    }
  }

  /** Holds for the pages that are loaded from now on. */
  public void grantPermissions() {
    session.runFirst(new PageScript(ACTIVITY + ".grants = true;"));
  }

  public <T> T call(String function, Class<T> type, Object... arguments) {
    return session.call(SCRIPT, function, type, arguments);
  }

  public <T> List<T> list(String function, Class<T[]> type, Object... arguments) {
    return List.of(call(function, type, arguments));
  }

  public PageCondition condition() {
    return call("conditionOfPage", PageCondition.class);
  }

  public WitnessedActivity activity() {
    return session.evaluate(ACTIVITY + " ?? { asked: [] }", WitnessedActivity.class);
  }

  public StepResult click(int key) {
    return session.perform(Step.of(Verb.CLICK), key);
  }

  /** Gives false where the safety policy keeps uiqa off the control that has the focus. */
  public boolean press(Key key) {
    return session.perform(Step.of(Verb.PRESS, key.label())).isDone();
  }

  public Optional<Element> name(int key) {
    return session.name(key, context().gate().ignoredSelectors());
  }

  /** What is on screen now, with an element to point out. The key 0 names none. */
  public Screenshot screenshot(int key) {
    Frame frame = call("frameAround", Frame.class, key);
    Picture picture = frame.viewport.pictureIn(session);
    return new Screenshot(
        key == 0 ? Optional.empty() : name(key),
        Optional.ofNullable(frame.area),
        frame.viewport,
        picture,
        session.steps());
  }

  /** Has the rules judge evidence, while the page still shows what it tells of. */
  public void judge(VisitEvidence evidence) {
    context().evidence().accept(newcomer.page().path(), evidence);
    if (visits.wants(evidence.getClass())) {
      notes().judged(session.steps());
    }
    for (OnboardingFault fault :
        visits.rules().stream().flatMap(rule -> rule.judge(evidence)).toList()) {
      Screenshot shot = fault.spot().shownBy(this::screenshot);
      Occurrence place =
          Occurrence.on(newcomer.page().path())
              .when(List.of(), List.of(newcomer.circumstances()), shot.steps());
      notes()
          .add(
              fault.at(
                  shot.element()
                      .map(
                          element ->
                              place.at(element.selector(), null, element.text(), element.within()))
                      .orElse(place),
                  shot.outlined()));
    }
  }

  /** Notes a subject such as "The tour" as checked on this page. */
  public void checked(String subject) {
    notes().checked(subject + " on " + newcomer.page().path());
  }

  public void notChecked(String subject, String reason) {
    String where =
        newcomer.circumstances().equals("desktop") ? "" : " (" + newcomer.circumstances() + ")";
    notes().notChecked(subject + " on " + newcomer.page().path() + where, reason);
  }

  /** Adds pictures to the report, whether or not they show a fault. */
  public void film(String subject, List<Step> steps, List<Film.Shot> shots) {
    notes().add(new Film(newcomer.page().path(), subject, newcomer.circumstances(), steps, shots));
  }
}
