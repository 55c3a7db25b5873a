package io.uiqa.experiment;

import io.uiqa.driver.Tab;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.page.PageClock;
import io.uiqa.model.page.PageScript;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.safety.SiteData;
import io.uiqa.model.safety.VisitGuard;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** The part of a session that is no step, and goes straight to its tab. */
abstract class ForwardingSession implements Session {
  abstract Tab tab();

  @Override
  public <T> T call(PageScript script, String function, Class<T> type, Object... arguments) {
    return tab().call(script, function, type, arguments);
  }

  @Override
  public <T> T evaluate(String expression, Class<T> type) {
    return tab().evaluate(expression, type);
  }

  @Override
  public int locate(Step step) {
    return tab().locate(step);
  }

  @Override
  public void beginFlow() {
    tab().guard().vouch(VisitGuard.Warrant.OWN_FLOW);
  }

  @Override
  public int status() {
    return tab().status();
  }

  @Override
  public boolean showsPostedPage() {
    return tab().showsPostedPage();
  }

  @Override
  public int document() {
    return tab().document();
  }

  @Override
  public Screen screen() {
    return tab().screen();
  }

  @Override
  public List<String> dialogs() {
    return tab().dialogs();
  }

  @Override
  public TabLog log() {
    return tab().log();
  }

  @Override
  public List<String> unanswered() {
    return tab().unanswered();
  }

  @Override
  public Safety safety() {
    return tab().safety();
  }

  @Override
  public byte[] screenshot(
      double x, double y, double width, double height, boolean beyondViewport) {
    return tab().screenshot(x, y, width, height, beyondViewport);
  }

  @Override
  public Optional<String> styleSheet(String url) {
    return tab().styleSheet(url);
  }

  @Override
  public PageClock clock() {
    return tab().clock();
  }

  @Override
  public SiteData siteData() {
    return tab().siteData();
  }

  @Override
  public void stopDrawing() {
    tab().stopDrawing();
  }

  @Override
  public <T> T withClassicScrollbars(Supplier<T> work) {
    return tab().withClassicScrollbars(work);
  }

  @Override
  public void settle() {
    tab().settle();
  }

  @Override
  public void runFirst(PageScript script) {
    tab().runFirst(script);
  }

  @Override
  public void speak(Locale locale) {
    tab().speak(locale);
  }

  @Override
  public void refuseWrites() {
    tab().refuseWrites();
  }
}
