package io.uiqa.audit.chaos;

import io.uiqa.api.UiqaException;
import io.uiqa.audit.chaos.evidence.PageActivity;
import io.uiqa.audit.chaos.evidence.PageAtRest;
import io.uiqa.audit.chaos.evidence.ShownControl;
import io.uiqa.audit.chaos.evidence.StepDetail;
import io.uiqa.audit.chaos.evidence.StepEvidence;
import io.uiqa.audit.chaos.evidence.StepEvidence.Target;
import io.uiqa.model.appearance.Area;
import io.uiqa.model.experiment.RoughUse;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.map.Offer;
import io.uiqa.model.map.State;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.LivePage;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.step.Element;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Has one session take steps from a clean start, and gives the evidence of each. A page that hangs
 * or dies is evidence too, and the next start takes a new tab.
 */
final class StepObserver implements RoughUse.Onlooker {
  private static final PageScript SCRIPT =
      PageScript.of(StepObserver.class, "view.js").needing(Offer.SCRIPT);
  private static final int MOST_LOOKS = 3;

  private final ChaosContext chaos;
  private final Session session;
  private final State start;

  private final Map<Long, Element> marks = new HashMap<>();
  private @Nullable RoughUse rough;
  private ActivityReader activity;
  private Optional<StepParts> parts = Optional.empty();
  private PageAtRest first = PageAtRest.NONE;
  private PageAtRest shown = PageAtRest.NONE;
  private Optional<Target> target = Optional.empty();
  private Optional<Target> named = Optional.empty();
  private int opening;
  private long lastStepAt = System.nanoTime();

  StepObserver(ChaosContext chaos, Session session, State start) {
    this.chaos = chaos;
    this.session = session;
    this.start = start;
    this.activity = new ActivityReader(chaos);
  }

  /** The page as the last step has left it. */
  PageAtRest shown() {
    return shown;
  }

  boolean isHolding() {
    return rough != null && rough.isHolding();
  }

  /**
   * Loads the page with nothing stored. When that fails, the evidence has a breakdown.
   *
   * @param ownSignIn whether the steps will sign out
   */
  StepEvidence open(boolean ownSignIn) {
    activity = new ActivityReader(chaos);
    parts = Optional.empty();
    first = PageAtRest.NONE;
    shown = PageAtRest.NONE;
    target = Optional.empty();
    named = Optional.empty();
    marks.clear();
    try {
      rough = session.roughly(chaos.get(ChaosSettings.FROZEN_AFTER), this);
      load(ownSignIn);
      return observe(true, true);
    } catch (PageTrouble trouble) {
      return breakdown(trouble);
    }
  }

  private void load(boolean ownSignIn) {
    try {
      if (ownSignIn) {
        session.enterAlone(start.page(), start.screen());
      } else {
        session.require(start);
      }
    } catch (PageTrouble trouble) {
      settleAfter(trouble);
    } catch (UiqaException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      // A page that no longer loads may be the monkey's work, which is a finding.
      throw new PageTrouble(PageTrouble.Kind.REFUSED, StringUtils.stripEnd(e.getMessage(), "."));
    } finally {
      opening = session.steps().size();
    }
  }

  /** Empty when the step is not possible now, or not allowed. */
  Optional<StepEvidence> take(Step step) {
    if (rough == null) {
      return Optional.empty();
    }
    chaos.pause().ifPresent(this::keepPace);
    target = Optional.empty();
    try {
      int document = session.document();
      if (!perform(step)) {
        return Optional.empty();
      }
      return Optional.of(
          observe(step.verb() == Verb.COME_SIGNED_OUT, document != session.document()));
    } catch (PageTrouble trouble) {
      return Optional.of(breakdown(trouble));
    }
  }

  private void keepPace(Duration least) {
    for (long left;
        (left = lastStepAt + least.toNanos() - System.nanoTime()) > 0
            && !Thread.currentThread().isInterrupted(); ) {
      LockSupport.parkNanos(left);
    }
    lastStepAt = System.nanoTime();
  }

  private boolean perform(Step step) {
    Optional<Target> known =
        named.filter(last -> last.element().selector().equals(step.selector()));
    named = Optional.empty();
    int key = known.map(last -> last.control().key()).orElseGet(() -> session.locate(step));
    target =
        known
            .or(() -> shown.control(key).flatMap(this::targetOf))
            .filter(aimed -> chaos.allows(aimed.control()));
    if (!isAllowed(step)) {
      return false;
    }
    parts = Optional.of(new StepParts(step, session.network().exchanges()));
    try {
      StepResult result = session.perform(step, key);
      if (step.verb() == Verb.SIGN_OUT_ELSEWHERE && !result.isDone()) {
        chaos.leaveOut("Signing out in a second tab", whyNotSignedOut(result));
      }
      return result.isDone();
    } catch (PageTrouble trouble) {
      settleAfter(trouble);
      return true;
    }
  }

  private boolean isAllowed(Step step) {
    if (!step.selector().isEmpty()) {
      // A menu that opens under the mouse is no control of its own.
      return target.isPresent() || step.verb().onlyReveals();
    }
    return step.verb() != Verb.PRESS
        || Key.labelled(step.value()).filter(Key::leaves).isPresent()
        || shown.focusAllows(chaos::allows);
  }

  private static String whyNotSignedOut(StepResult result) {
    return switch (result) {
      case ABSENT -> "The second tab offers no control that signs out";
      case FORBIDDEN -> "The safety rules forbid a request of it";
      default -> "One click did not sign out";
    };
  }

  /** A page may send itself on before a step or a look is done. Any other trouble goes on. */
  private void settleAfter(PageTrouble trouble) {
    if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
      throw trouble;
    }
    session.settle();
  }

  private StepEvidence observe(boolean isFirst, boolean newDocument) {
    Optional<StepDetail> detail =
        parts.flatMap(all -> all.detail(session.network(), chaos.names()));
    PageAtRest before = shown;
    shown = look(session);
    boolean leftOver =
        before.layers().dialog()
            && !shown.layers().dialog()
            && (shown.layers().locked() || shown.layers().bareVeil() != 0);
    // What looks broken gets the time of a full wait to come right.
    if (!isHolding() && (shown.empty() || leftOver)) {
      session.settle();
      shown = look(session);
    }
    first = isFirst ? shown : first;
    PageActivity happened =
        activity.read(
            session.network().exchanges(),
            Objects.requireNonNull(rough).logs(),
            newDocument,
            shown.empty());
    return evidence(before, newDocument, happened, detail);
  }

  private StepEvidence breakdown(PageTrouble trouble) {
    if (trouble.kind() == PageTrouble.Kind.OUT_OF_TIME) {
      throw trouble;
    }
    PageAtRest before = shown;
    shown = PageAtRest.NONE;
    rough = null;
    marks.clear();
    StepEvidence seen =
        evidence(
            before,
            false,
            PageActivity.NONE,
            Optional.of(new StepDetail.Breakdown(trouble.kind(), trouble.reason())));
    session.discardTab();
    return seen;
  }

  private StepEvidence evidence(
      PageAtRest before, boolean newDocument, PageActivity happened, Optional<StepDetail> detail) {
    StepEvidence seen =
        new StepEvidence(
            session.steps(),
            opening,
            first,
            before,
            shown,
            target,
            newDocument,
            isHolding(),
            happened,
            Map.copyOf(marks),
            detail,
            chaos.tolerances());
    chaos.audit().evidence().accept(start.page().path(), seen);
    return seen;
  }

  private PageAtRest look(LivePage page) {
    for (int looks = 1; ; looks++) {
      try {
        return page.call(
            SCRIPT,
            "takeView",
            PageAtRest.class,
            page.safety().avoidedSelectors(),
            chaos.get(ChaosSettings.SCOPE));
      } catch (PageTrouble trouble) {
        if (looks == MOST_LOOKS) {
          throw trouble;
        }
        settleAfter(trouble);
      }
    }
  }

  private Optional<Target> targetOf(ShownControl control) {
    return session
        .name(control.key(), chaos.audit().gate().ignoredSelectors())
        .map(name -> new Target(control, name));
  }

  /** Names a control that is on offer. A step on it then need not look for it again. */
  Optional<Element> name(ShownControl control) {
    named = ask(() -> targetOf(control)).flatMap(found -> found);
    return named.map(Target::element);
  }

  /** The keys of the links that no script answers to. */
  List<Integer> plainLinks() {
    return ask(() -> Offer.on(session)).orElse(List.of()).stream()
        .filter(offer -> !offer.scripted())
        .map(Offer::key)
        .toList();
  }

  Optional<Picture> picture() {
    return ask(() -> session.call(SCRIPT, "shownArea", Area.class).pictureIn(session));
  }

  /** Empty where the page is in trouble. The next step meets the same, and tells of it. */
  private <T> Optional<T> ask(Supplier<T> question) {
    try {
      return rough == null ? Optional.empty() : Optional.of(question.get());
    } catch (PageTrouble trouble) {
      if (trouble.kind() == PageTrouble.Kind.OUT_OF_TIME) {
        throw trouble;
      }
      return Optional.empty();
    }
  }

  @Override
  public long newMark() {
    long mark = chaos.nextMark();
    target.ifPresent(field -> marks.put(mark, field.element()));
    return mark;
  }

  @Override
  public boolean allows(LivePage page, int key) {
    return look(page)
        .control(key)
        .filter(
            control ->
                !control.barred()
                    && (page.safety().signsOut(control.label()) || chaos.allows(control)))
        .isPresent();
  }

  @Override
  public boolean afterPart(LivePage page) {
    return parts.orElseThrow().add(look(page), Objects.requireNonNull(rough)::memory);
  }
}
