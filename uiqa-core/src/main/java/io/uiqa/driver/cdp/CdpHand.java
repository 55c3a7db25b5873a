package io.uiqa.driver.cdp;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Tab;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.Memory;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.safety.Request;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Raw input over the DevTools protocol. */
final class CdpHand implements Hand {
  private static final PageScript SCRIPT =
      PageScript.of(CdpHand.class, "hand.js").needing(PageScript.INPUT_TARGETS);
  private static final PageScript NO_PRINTING = PageScript.of(CdpHand.class, "printing.js");

  private final TabSession session;
  private final CdpTab tab;
  private final Pointer pointer;
  private final Duration frozenAfter;
  private int departures;
  private int document;
  private long traffic;

  CdpHand(CdpTab tab, TabSession session, Duration frozenAfter) {
    this.session = session;
    this.tab = tab;
    this.pointer = new Pointer(session);
    this.frozenAfter = frozenAfter;
    session.pulse().watch(frozenAfter);
    session.post("Page.setInterceptFileChooserDialog", Map.of("enabled", true));
    tab.runFirst(NO_PRINTING);
  }

  @Override
  public Tab tab() {
    return tab;
  }

  @Override
  public CdpHand another() {
    TabSession further = session.another();
    CdpTab other = new CdpTab(further);
    other.emulate(tab.screen());
    return new CdpHand(other, further, frozenAfter);
  }

  @Override
  public void allowSignOut() {
    session.answerTo(tab.safety().signingOut());
  }

  @Override
  public Tab.Click click(int key, int times) {
    begin();
    Pointer.Aim aim = pointer.aim(key);
    if (pointer.isRefused(aim)) {
      return Tab.Click.REFUSED;
    }
    if (!aim.reachable()) {
      return Tab.Click.OUT_OF_REACH;
    }
    InputEvents.move(session, aim.x(), aim.y());
    InputEvents.click(session, aim.x(), aim.y(), 1);
    for (int count = 2; count <= times && mayClickAgain(aim); count++) {
      InputEvents.click(session, aim.x(), aim.y(), Math.min(count, 3));
    }
    if (times > 1 && awaitsPage()) {
      // Such a page takes no script. The reply to a move comes with a frame, after its tasks.
      for (int frame = 1; frame <= 2; frame++) {
        InputEvents.moveAndWait(session, aim.x() + frame % 2, aim.y());
      }
    }
    return Tab.Click.DONE;
  }

  private boolean mayClickAgain(Pointer.Aim aim) {
    Optional<Pointer.Aim> under = Optional.empty();
    try {
      under = Optional.of(session.pulse().unless(this::awaitsPage, () -> breathe(aim)));
    } catch (PageTrouble trouble) {
      if (trouble.kind() != PageTrouble.Kind.NAVIGATED) {
        throw trouble;
      }
    }
    session.traffic().awaitIdle();
    return document == session.documents()
        && under.map(control -> !pointer.isRefused(control)).orElseGet(this::awaitsPage);
  }

  private Pointer.Aim breathe(Pointer.Aim aim) {
    return tab.call(
        SCRIPT,
        "breatheAt",
        Pointer.Aim.class,
        aim.x(),
        aim.y(),
        tab.safety().avoidedSelectors(),
        tab.guard().ownValues());
  }

  private boolean awaitsPage() {
    return tab.network().exchanges().stream()
        .anyMatch(exchange -> exchange.isHeld() && exchange.request().kind() == Request.Kind.PAGE);
  }

  @Override
  public boolean press(Key key) {
    begin();
    if (!key.leaves()
        && (pointer.isFocusRefused() || tab.call(SCRIPT, "focusChooses", Boolean.class))) {
      return false;
    }
    InputEvents.press(session, key);
    return true;
  }

  @Override
  public void begin() {
    departures = session.pulse().departures();
    document = session.documents();
    traffic = session.traffic().awaitIdle();
  }

  @Override
  public void awaitRequests() {
    session.traffic().awaitIdle();
  }

  @Override
  public void settle(Duration horizon, boolean waiting) {
    boolean calm =
        new Settling(Settling.Cause.HASTE, horizon).await(session, traffic, this::hasLeft);
    if (hasLeft()) {
      Settling.LOAD.await(session);
    } else if (calm && !waiting) {
      Settling.end(session);
    }
    begin();
  }

  private boolean hasLeft() {
    return departures != session.pulse().departures() || document != session.documents();
  }

  @Override
  public Memory memory() {
    tab.call(SCRIPT, "letGoOfDetached", Boolean.class);
    tab.evaluate(
        "window[Symbol.for('uiqa.clock')]?.commands.shared.watchers.clear()", JsonNode.class);
    session.send("Runtime.discardConsoleEntries", Map.of());
    session.send("HeapProfiler.collectGarbage", Map.of());
    JsonNode counters = session.send("Memory.getDOMCounters", Map.of());
    return new Memory(
        counters.path("nodes").asLong(),
        counters.path("jsEventListeners").asLong(),
        session.send("Runtime.getHeapUsage", Map.of()).path("usedSize").asLong());
  }
}
