package io.uiqa.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.Budget;
import io.uiqa.config.Settings;
import io.uiqa.model.experiment.Experiment;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.network.Http;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.testing.Given;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of work and the use of time, with experiments that need no browser. */
class RunnerTest {
  private final List<String> done = new CopyOnWriteArrayList<>();
  private final AtomicLong seconds = new AtomicLong();
  private volatile Optional<String> outage = Optional.empty();

  private Runner runner(int budget) {
    Settings settings = Given.settings("threads=1");
    App app =
        new App() {
          @Override
          public Settings settings() {
            return settings;
          }

          @Override
          public TabPool tabs() {
            throw new AssertionError("No experiment here uses a tab");
          }

          @Override
          public PageOpener opener() {
            throw new AssertionError("No experiment here opens a page");
          }

          @Override
          public Http http() {
            throw new AssertionError("No experiment here sends a request");
          }

          @Override
          public Optional<String> outage() {
            return outage;
          }

          @Override
          public Optional<String> reset(boolean goesOn) {
            done.add(goesOn ? "reset" : "last reset");
            return Optional.empty();
          }
        };
    return new Runner(
        app,
        new Budget(Optional.of(Duration.ofSeconds(budget)), () -> seconds.get() * 1_000_000_000),
        Given.logInto(new ArrayList<>()));
  }

  /** It takes one second of the budget's time. */
  private Experiment<String> work(String name, Experiment.Phase phase) {
    return Experiment.of(
        name,
        phase,
        session -> {
          seconds.incrementAndGet();
          done.add(name);
          return name;
        });
  }

  private List<Planned<String>> many(
      Worklist list, String name, int count, Experiment.Phase phase) {
    return IntStream.range(0, count).mapToObj(any -> list.submit(work(name, phase))).toList();
  }

  @Test
  void readsGoBeforeWritesTheMostTellingFirstAndTheDataIsPutBackAfterEachAuditThatWrote() {
    Runner runner = runner(1000);
    Worklist first = runner.add("first", 1, false, () -> {});
    Worklist second = runner.add("second", 1, false, () -> {});
    first.submit(work("first visit", Experiment.Phase.ONCE));
    first.submit(work("write", Experiment.Phase.WRITE));
    first.submit(work("routine", Experiment.Phase.READ).ranked(2));
    first.submit(work("telling", Experiment.Phase.READ).ranked(1));
    second.submit(work("other write", Experiment.Phase.WRITE));
    second.submit(work("other read", Experiment.Phase.READ));

    runner.run();
    runner.finish(false);

    assertThat(done)
        .containsExactly(
            "telling",
            "routine",
            "other read",
            "write",
            "reset",
            "other write",
            "reset",
            "first visit",
            "last reset");
  }

  @Test
  void whatTwoAuditsAskForRunsOnce() {
    Runner runner = runner(1000);
    List<Planned<String>> asked =
        Stream.of("loading", "errors")
            .map(
                audit ->
                    runner
                        .add(audit, 1, false, () -> {})
                        .submit(work("undisturbed", Experiment.Phase.READ).sharedAs("GET /")))
            .toList();

    runner.run();

    assertThat(done).containsExactly("undisturbed");
    assertThat(asked).allSatisfy(one -> assertThat(one.result()).hasValue("undisturbed"));
  }

  @Test
  void everyAuditHasItsShareAndWhatOneLeavesGoesToTheOthers() {
    Runner runner = runner(100);
    List<Planned<String>> endless =
        many(runner.add("endless", 1, false, () -> {}), "endless", 500, Experiment.Phase.READ);
    many(runner.add("short", 5, false, () -> {}), "short", 3, Experiment.Phase.WRITE);
    many(runner.add("writer", 1, false, () -> {}), "writer", 500, Experiment.Phase.WRITE);

    runner.run();

    assertThat(seconds.get()).isBetween(100L, 101L);
    assertThat(Collections.frequency(done, "short")).isEqualTo(3);
    assertThat(Collections.frequency(done, "endless")).isGreaterThan(30);
    assertThat(Collections.frequency(done, "writer")).isGreaterThan(30);
    assertThat(endless.get(499).trouble().map(PageTrouble::reason)).hasValue(Budget.NOT_REACHED);
  }

  @Test
  void anAuditThatHasHadItsShareEarlierLeavesTheTimeToThoseThatCameLater() {
    Runner runner = runner(100);
    Worklist early = runner.add("early", 1, false, () -> {});
    many(early, "early", 50, Experiment.Phase.READ);
    runner.run();
    many(early, "again", 500, Experiment.Phase.READ);
    many(runner.add("late", 1, true, () -> {}), "late", 500, Experiment.Phase.WRITE);

    runner.run();

    assertThat(Collections.frequency(done, "late")).isGreaterThan(40);
  }

  @Test
  void anAuditWithLongExperimentsWaitsUntilTheOthersHaveBegun() {
    Runner runner = runner(34);
    Supplier<Experiment<Long>> slow =
        () -> Experiment.of("slow", Experiment.Phase.READ, session -> seconds.addAndGet(20));
    runner.add("slow", 6, false, () -> {}).submit(slow.get());
    runner.run();
    runner.add("slow", 1, false, () -> {}).submit(slow.get());
    many(runner.add("late", 1, true, () -> {}), "late", 3, Experiment.Phase.WRITE);

    runner.run();

    assertThat(done).contains("late");
  }

  @Test
  void anAuditThatWaitsForTheOthersKeepsItsShare() {
    Runner runner = runner(60);
    Worklist slow = runner.add("slow", 1, false, () -> {});
    slow.submit(Experiment.of("read", Experiment.Phase.READ, session -> seconds.addAndGet(12)));
    many(slow, "slow", 500, Experiment.Phase.WRITE);
    many(runner.add("late", 1, false, () -> {}), "late", 500, Experiment.Phase.WRITE);

    runner.run();

    assertThat(done).startsWith("late");
    assertThat(Collections.frequency(done, "slow")).isGreaterThan(15);
  }

  /** It asks for a tab after 30 s. */
  private Experiment<Screen> lengthy() {
    return Experiment.of(
        "lengthy",
        Experiment.Phase.WRITE,
        session -> {
          seconds.addAndGet(30);
          return session.screen();
        });
  }

  @Test
  void anExperimentIsBrokenOffBeforeItUsesUpTheTimeOfAnAuditThatHasNotBegun() {
    Runner runner = runner(40);
    Worklist slow = runner.add("slow", 3, false, () -> {});
    slow.submit(work("first", Experiment.Phase.WRITE));
    Planned<Screen> lengthy = slow.submit(lengthy());
    many(runner.add("late", 1, false, () -> {}), "late", 3, Experiment.Phase.WRITE);

    runner.run();

    assertThat(slow.fault()).isEmpty();
    assertThat(lengthy.trouble().map(PageTrouble::reason)).hasValue(Budget.NOT_REACHED);
    assertThat(done).containsSubsequence("first", "late", "late", "late");
  }

  @ParameterizedTest
  @ValueSource(strings = {"is the first of its audit", "is shared", "leaves time enough"})
  void anExperimentGoesOnAfterItsTurnIfIt(String reason) {
    Runner runner = runner(reason.equals("leaves time enough") ? 45 : 40);
    Worklist slow = runner.add("slow", 3, false, () -> {});
    if (!reason.equals("is the first of its audit")) {
      slow.submit(work("first", Experiment.Phase.WRITE));
    }
    slow.submit(reason.equals("is shared") ? lengthy().sharedAs("same") : lengthy());
    many(runner.add("late", 1, false, () -> {}), "late", 3, Experiment.Phase.WRITE);

    runner.run();

    assertThat(slow.fault().orElseThrow()).hasRootCauseMessage("No experiment here uses a tab");
  }

  @Test
  void anAppThatHasDiedEndsAllWorkWithOneCause() {
    Runner runner = runner(1000);
    Worklist list = runner.add("audit", 1, false, () -> {});
    list.submit(
        Experiment.of(
            "fatal",
            Experiment.Phase.READ,
            session -> {
              outage = Optional.of("The app stopped answering");
              throw new PageTrouble(PageTrouble.Kind.REFUSED, "Connection refused");
            }));
    Planned<String> later = list.submit(work("later", Experiment.Phase.READ));

    runner.run();

    assertThat(done).isEmpty();
    assertThat(runner.outage()).hasValue("The app stopped answering");
    assertThat(later.trouble().map(PageTrouble::reason)).hasValue("The app had stopped answering");
  }
}
