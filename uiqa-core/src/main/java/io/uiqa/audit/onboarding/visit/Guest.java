package io.uiqa.audit.onboarding.visit;

import io.uiqa.audit.AuditContext;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.StepExecutor;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.page.Element;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A visitor in a tab. It refuses every permission, unless it is told to grant them. */
public final class Guest {
  private static final String HOME = "/io/uiqa/audit/onboarding/";
  private static final PageScript SCRIPT =
      PageScript.of(
          Guest.class,
          "lexicon.js",
          "sight.js",
          HOME + "guide/buttons.js",
          HOME + "guide/progress.js",
          HOME + "guide/cards.js",
          HOME + "guide/pointing.js",
          HOME + "empty/lists.js",
          HOME + "empty/standins.js");
  private static final PageScript WITNESS = PageScript.of(Guest.class, "witness.js");
  private static final String TESTIMONY = "window[Symbol.for('uiqa.testimony')]";

  private final AuditContext context;
  private final Tab tab;
  private final Visitor visitor;
  private final Notes notes;
  private final StepExecutor executor;
  private final List<Step> steps = new ArrayList<>();

  private record Frame(Area viewport, @Nullable Area area) {}

  Guest(AuditContext context, Tab tab, Visitor visitor, Notes notes) {
    this.context = context;
    this.tab = tab;
    this.visitor = visitor;
    this.notes = notes;
    this.executor = new StepExecutor(tab, context.settings(), () -> 0);
    tab.runFirst(WITNESS);
    if (!visitor.locale().isEmpty()) {
      tab.speak(Locale.forLanguageTag(visitor.locale()));
    }
  }

  public AuditContext context() {
    return context;
  }

  public Tab tab() {
    return tab;
  }

  public Visitor visitor() {
    return visitor;
  }

  public Notes notes() {
    return notes;
  }

  /** Loads the page with a clean profile. Gives the reason when the tab shows something else. */
  public Optional<String> open() {
    steps.clear();
    steps.addAll(visitor.page().steps());
    return context.map().open(tab, visitor.page(), visitor.device().screen());
  }

  /** Loads a page anew with all that is stored, also where only its fragment differs. */
  public void revisit(Url url) {
    int document = tab.document();
    tab.goTo(url);
    if (document == tab.document()) {
      tab.reload();
    }
    did(Verb.OPEN, "", context.map().base().equals(url) ? "/" : url.path());
  }

  /** Holds for the pages that are loaded from now on. */
  public void grantPermissions() {
    tab.runFirst(new PageScript(TESTIMONY + ".grants = true;"));
  }

  public <T> T call(String function, Class<T> type, Object... arguments) {
    return tab.call(SCRIPT, function, type, arguments);
  }

  public <T> List<T> list(String function, Class<T[]> type, Object... arguments) {
    return List.of(call(function, type, arguments));
  }

  public Condition condition() {
    return call("conditionOfPage", Condition.class);
  }

  public Testimony testimony() {
    return tab.evaluate(TESTIMONY + " ?? { asked: [] }", Testimony.class);
  }

  /** Clicks, and adds that to the steps that findings name. */
  public StepResult click(int key) {
    name(key).ifPresent(clicked -> did(Verb.CLICK, clicked.selector(), clicked.text()));
    return executor.perform(Step.of(Verb.CLICK), key);
  }

  public void did(Verb verb, String selector, String label) {
    Step step = new Step(verb, selector, label, "");
    // Filling in again changes nothing.
    if (verb != Verb.FILL || steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
      steps.add(step);
    }
  }

  public Optional<Element> name(int key) {
    return tab.name(key, context.gate().ignoredSelectors());
  }

  /** What is on screen now, with an element to point out. The key 0 names none. */
  public Scene scene(int key) {
    Frame frame = call("frameAround", Frame.class, key);
    Area view = frame.viewport;
    Picture picture = view.pictureIn(tab);
    return new Scene(
        key == 0 ? Optional.empty() : name(key),
        Optional.ofNullable(frame.area),
        view,
        picture,
        List.copyOf(steps));
  }

  public void report(Fault fault, int key) {
    report(fault, scene(key));
  }

  public void report(Fault fault, Scene scene) {
    Occurrence place =
        Occurrence.on(visitor.page().path())
            .when(List.of(), List.of(visitor.circumstances()), scene.steps());
    RuleDescription rule = fault.check().rule();
    notes.add(
        new Sighting(
            rule.id(),
            fault.severity(),
            fault.cause(),
            fault.message(),
            rule.fix(),
            scene
                .element()
                .map(
                    element -> place.at(element.selector(), null, element.text(), element.within()))
                .orElse(place),
            scene.outlined(),
            null));
  }

  /**
   * Lists something that could not be checked on this visit.
   *
   * @param subject such as "Skipping the tour"
   */
  public void notChecked(String subject, String reason) {
    String where =
        visitor.circumstances().equals("desktop") ? "" : " (" + visitor.circumstances() + ")";
    notes.notChecked(subject + " on " + visitor.page().path() + where, reason);
  }
}
