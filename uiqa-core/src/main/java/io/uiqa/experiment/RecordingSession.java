package io.uiqa.experiment;

import io.uiqa.config.Budget;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.input.FormField;
import io.uiqa.model.experiment.RoughUse;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.State;
import io.uiqa.model.network.Http;
import io.uiqa.model.network.Network;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.page.Visit;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one experiment's steps in a tab of the pool, and records them. */
final class RecordingSession extends ForwardingSession implements AutoCloseable {
  /** The record has the time from the clock, and a click scrolls to its element anyway. */
  private static final Set<Verb> IMPLIED = Set.of(Verb.PAUSE, Verb.SCROLL_INTO_VIEW);

  private final App app;
  private final Budget budget;
  private final BooleanSupplier mustEnd;
  private final FormFilling filling;
  private final StepRecord record = new StepRecord();
  private final List<Step> arranged = new ArrayList<>();
  private IntSupplier numbers = () -> 0;
  private @Nullable Held held;
  private @Nullable RoughSteps rough;
  private boolean acted;

  private record Held(TabPool.Lease lease, StepExecutor executor, NetworkSteps network) {}

  RecordingSession(App app, Budget budget, BooleanSupplier mustEnd) {
    this.app = app;
    this.budget = budget;
    this.mustEnd = mustEnd;
    this.filling = new FormFilling(app.settings());
  }

  private Held held() {
    if (mustEnd.getAsBoolean()) {
      throw new PageTrouble(PageTrouble.Kind.OUT_OF_TIME, Budget.NOT_REACHED);
    }
    if (held == null) {
      TabPool.Lease lease = app.tabs().lease();
      held =
          new Held(
              lease,
              new StepExecutor(lease.tab(), app.settings(), () -> numbers.getAsInt()),
              new NetworkSteps(lease.tab()));
    }
    return held;
  }

  @Override
  Tab tab() {
    return held().lease.tab();
  }

  @Override
  public Optional<String> enter(State state) {
    Page page = state.page();
    begin(page.way());
    acted |= !page.steps().isEmpty();
    return app.opener().open(tab(), page, state.screen()).or(() -> follow(state.steps()));
  }

  @Override
  public Optional<String> follow(List<Step> steps) {
    return held().executor.follow(steps, this::perform);
  }

  @Override
  public void enterAlone(Page page, Screen screen) {
    begin(List.of(page.opening()));
    tab().open(page.url(), screen, app.opener().signInAlone());
  }

  @Override
  public Visit open(Url url, Screen screen) {
    String path = safety().base().pathOf(url).orElse(url.toString());
    begin(List.of(Step.opening(path)));
    return tab().open(url, screen);
  }

  private void begin(List<Step> way) {
    discardDeadTab();
    held().network.beforeOpening(arranged);
    if (rough != null) {
      rough.beforeOpening(way.get(0));
    }
    record.begin(Stream.concat(arranged.stream(), way.stream()).toList(), clock().now());
    arranged.clear();
  }

  @Override
  public StepResult perform(Step step, int key) {
    Step named =
        key == 0 || !step.selector().isEmpty()
            ? step
            : name(key, List.of()).map(step::on).orElse(step);
    Duration now = clock().now();
    acted = true;
    StepResult result = StepResult.DONE;
    try {
      result =
          rough != null
              ? rough.perform(named, key)
              : held().network.perform(step).orElseGet(() -> held().executor.perform(step, key));
      return result;
    } finally {
      // The step that a page hangs on is the one that matters most.
      if (result.isDone() && !IMPLIED.contains(step.verb())) {
        record.add(held == null ? named : named.entering(held.executor.takeEntries()), now);
      }
    }
  }

  @Override
  public List<Step> steps() {
    return record.until(held == null ? Duration.ZERO : held.lease.tab().clock().now());
  }

  @Override
  public void numberValues(IntSupplier given) {
    numbers = given;
  }

  @Override
  public List<FormField> fieldsOf(int buttonKey) {
    return filling.fieldsOf(tab(), buttonKey);
  }

  @Override
  public Http http() {
    acted = true;
    return app.http();
  }

  @Override
  public void arrange(Step step) {
    arranged.add(step);
  }

  @Override
  public Network network() {
    return held().network.network();
  }

  @Override
  public RoughUse roughly(Duration frozenAfter, RoughUse.Onlooker onlooker) {
    discardDeadTab();
    if (rough == null) {
      rough = new RoughSteps(tab().hand(frozenAfter), held().executor, held().network, onlooker);
    }
    return rough;
  }

  private void discardDeadTab() {
    if (held != null && !held.lease.tab().isAlive()) {
      discardTab();
    }
  }

  private void endRoughUse() {
    if (rough != null) {
      rough.close();
      rough = null;
    }
  }

  @Override
  public void resize(Screen to) {
    if (!to.equals(screen())) {
      record.addSize(Step.of(Verb.RESIZE, to.width() + "x" + to.height()), clock().now());
      tab().resize(to);
    }
  }

  @Override
  public boolean isTurnOver() {
    return budget.isSpent();
  }

  /** Whether it has done more than to open an address. */
  boolean hasActed() {
    return acted;
  }

  @Override
  public void discardTab() {
    endRoughUse();
    if (held != null) {
      held.lease.tab().close();
      held = null;
    }
  }

  @Override
  public void close() {
    endRoughUse();
    if (held != null) {
      app.tabs().giveBack(held.lease);
    }
  }
}
