package io.uiqa.driver.cdp;

import io.uiqa.config.Secret;
import io.uiqa.config.Url;
import io.uiqa.driver.Hand;
import io.uiqa.driver.Mouse;
import io.uiqa.driver.Tab;
import io.uiqa.driver.Tab.Click;
import io.uiqa.model.page.Key;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.page.Visit;
import io.uiqa.model.safety.InputTarget;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.safety.VisitGuard;
import io.uiqa.model.step.Step;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A tab of Chromium, in a browser context of its own. */
final class CdpTab implements Tab {
  private final TabSession session;
  private final PageLoader visits;
  private final Pointer pointer;

  private Screen screen = Screen.DESKTOP;

  CdpTab(TabSession session) {
    this.session = session;
    this.visits = new PageLoader(session);
    this.pointer = new Pointer(session);
  }

  @Override
  public Visit open(Url url, Screen on, SiteData data) {
    session.draw(true);
    visits.forget();
    network().files().serve(data);
    session.sendAs(data.headers());
    session.beginVisit(
        !data.entries().isEmpty()
            || !data.headers().orElseGet(() -> safety().headersFor(url)).isEmpty());
    log().clear();
    emulate(on);
    return visits.load(url, data);
  }

  @Override
  public boolean showsPostedPage() {
    return session.pulse().showsPostedPage();
  }

  @Override
  public int status() {
    return session.response().path("status").asInt();
  }

  @Override
  public Visit goTo(Url url) {
    return visits.load(url, SiteData.NONE);
  }

  @Override
  public SiteData siteData() {
    return visits.siteData();
  }

  @Override
  public CdpNetwork network() {
    return session.network();
  }

  @Override
  public TabLog log() {
    return session.log();
  }

  @Override
  public CdpPageClock clock() {
    return session.clock();
  }

  @Override
  public List<String> dialogs() {
    return session.dialogs();
  }

  @Override
  public int document() {
    return session.documents();
  }

  @Override
  public Screen screen() {
    return screen;
  }

  @Override
  public void resize(Screen to) {
    if (!to.equals(screen)) {
      emulate(to);
      Settling.RESIZE.await(session);
    }
  }

  @Override
  public void stopDrawing() {
    session.draw(false);
  }

  void emulate(Screen to) {
    if (to.touch() != screen.touch()) {
      session.send("Emulation.setTouchEmulationEnabled", Map.of("enabled", to.touch()));
    }
    session.send("Emulation.setDeviceMetricsOverride", metricsOf(to));
    screen = to;
  }

  private static Map<String, ?> metricsOf(Screen screen) {
    boolean landscape = screen.touch() && screen.width() > screen.height();
    return Map.of(
        "width",
        screen.width(),
        "height",
        screen.height(),
        "deviceScaleFactor",
        screen.pixelRatio(),
        "mobile",
        screen.touch(),
        "dontSetVisibleSize",
        true,
        "screenWidth",
        screen.width(),
        "screenHeight",
        screen.height(),
        "screenOrientation",
        Map.of(
            "type",
            landscape ? "landscapePrimary" : "portraitPrimary",
            "angle",
            landscape ? 90 : 0));
  }

  @Override
  public <T> T withClassicScrollbars(Supplier<T> work) {
    session.send("Emulation.setScrollbarsHidden", Map.of("hidden", false));
    try {
      call(PageScript.BASE, "renewScrollbars", Boolean.class);
      return work.get();
    } finally {
      session.send("Emulation.setScrollbarsHidden", Map.of("hidden", true));
      call(PageScript.BASE, "renewScrollbars", Boolean.class);
    }
  }

  @Override
  public <T> T call(PageScript script, String function, Class<T> type, Object... arguments) {
    return session.call(script, function, type, arguments);
  }

  @Override
  public void settle() {
    session.draw(true);
    Settling.INPUT.await(session);
  }

  @Override
  public void refuseWrites() {
    visits.refuseWrites();
  }

  @Override
  public VisitGuard guard() {
    return session.visit();
  }

  @Override
  public void turnTo(int key) {
    InputTarget target =
        call(
            PageScript.INPUT_TARGETS, "inputTargetAt", InputTarget.class, key, guard().ownValues());
    Optional<String> unused = guard().turnTo(target, session.policy());
  }

  @Override
  public int locate(Step step) {
    int key = Tab.super.locate(step);
    List<String> own = guard().ownValues();
    return key == 0 || own.isEmpty()
        ? key
        : call(PageScript.INPUT_TARGETS, "twinInRowWith", Integer.class, key, own);
  }

  @Override
  public void allowSignIn(Secret entered) {
    session.answerTo(session.guard().safety().signingIn(entered));
    network().files().signsIn();
  }

  @Override
  public Click use(int key, Mouse mouse) {
    return pointer.use(key, mouse, screen.touch());
  }

  @Override
  public void clickBeside() {
    pointer.clickBeside(screen.touch());
  }

  @Override
  public void insertText(String text) {
    session.draw(true);
    InputEvents.insertText(session, text);
  }

  @Override
  public Safety safety() {
    return session.guard().safety();
  }

  @Override
  public boolean press(Key key) {
    session.draw(true);
    if (key.activates() && pointer.isFocusRefused()) {
      return false;
    }
    InputEvents.press(session, key);
    settle();
    return true;
  }

  @Override
  public List<String> unanswered() {
    return session.traffic().unanswered();
  }

  @Override
  public byte[] screenshot(
      double x, double y, double width, double height, boolean beyondViewport) {
    return Captures.screenshot(session, x, y, width, height, screen, beyondViewport);
  }

  @Override
  public Optional<String> styleSheet(String url) {
    return Captures.resource(session, url);
  }

  @Override
  public void restore() {
    session.restore();
    session.pulse().watch(null);
    network().reset();
    clock().start();
    log().clear();
  }

  @Override
  public boolean isAlive() {
    return session.isAlive();
  }

  @Override
  public void close() {
    session.close();
  }

  @Override
  public void reload() {
    session.history().reload();
  }

  @Override
  public boolean back() {
    return session.history().back();
  }

  @Override
  public boolean forward() {
    return session.history().forward();
  }

  @Override
  public void runFirst(PageScript script) {
    Runnable undo = session.runFirst(Map.of("source", "(() => {" + script.source() + "\n})();"));
    session.onRestore(undo, undo);
  }

  @Override
  public <T> T evaluate(String expression, Class<T> type) {
    return session.evaluate(expression, type);
  }

  @Override
  public void speak(Locale locale) {
    String tag = locale.getLanguage().isEmpty() ? "" : locale.toLanguageTag();
    String accepted = tag.equals(locale.getLanguage()) ? tag : tag + "," + locale.getLanguage();
    // An empty user agent leaves that header and its client hints as they are.
    session.send(
        "Emulation.setUserAgentOverride", Map.of("userAgent", "", "acceptLanguage", accepted));
    session.send("Emulation.setLocaleOverride", Map.of("locale", tag.replace('-', '_')));
    session.onRestore("language", () -> speak(Locale.ROOT));
  }

  @Override
  public Hand hand(Duration frozenAfter) {
    return new CdpHand(this, session, frozenAfter);
  }
}
