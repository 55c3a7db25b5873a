package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Declarations;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.input.schema.Names;
import io.uiqa.input.schema.Recipe;
import io.uiqa.input.schema.Samples;
import io.uiqa.input.schema.Shape;
import io.uiqa.model.safety.Safety;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** What the operations of one audit share: records, threads, and the source of unique values. */
public final class TestData implements AutoCloseable {
  /** How long one audit waits, in all, for an app that asks it to slow down. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Settings settings;
  private final Safety safety;
  private final int concurrency;
  private final CollectionRoutes routes;
  private final AppRecords records;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> Threads.daemon("uiqa-request", task));
  private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
  private final Map<String, Boolean> harmful = new ConcurrentHashMap<>();
  private final AtomicLong turns;
  private final AtomicBoolean jumped = new AtomicBoolean();
  private final AtomicLong patience = new AtomicLong(PATIENCE.toSeconds());

  /**
   * One for a whole audit.
   *
   * @param usable the operations that may create, read and delete records for the others
   * @param audit sets this audit's values apart from the other's
   */
  public TestData(
      List<CaseSubject> usable, Settings settings, Safety safety, int concurrency, String audit) {
    this.settings = settings;
    this.safety = safety;
    this.concurrency = concurrency;
    this.routes = new CollectionRoutes(usable);
    this.records = new AppRecords(routes, this);
    this.turns =
        new AtomicLong(
            Math.floorMod(
                settings.get(Parameters.SEED) * 97_000_003L + audit.hashCode(), 1L << 40));
  }

  CollectionRoutes routes() {
    return routes;
  }

  public AppRecords records() {
    return records;
  }

  int concurrency() {
    return concurrency;
  }

  boolean allowsDestructive() {
    return settings.get(Parameters.ALLOW_DESTRUCTIVE);
  }

  Optional<String> objectionToLabel(String label) {
    return safety.objectionToControl(label);
  }

  /** The first of so many turns that no other request gets. */
  public long takeTurns(int count) {
    return turns.getAndAdd(count);
  }

  /** Moves on to values that no earlier build has left in the database. Gives whether it did. */
  boolean jump() {
    boolean first = jumped.compareAndSet(false, true);
    turns.addAndGet(first ? Math.floorMod(System.currentTimeMillis(), 1L << 32) : 0);
    return first;
  }

  /** Values that refer to real records. */
  Samples samples(Recipe recipe) {
    return new Samples(recipe, hints(true), today);
  }

  /** Values for the requests that serve the records themselves. */
  Samples plainSamples() {
    return new Samples(Recipe.FULL.sparse(), hints(false), today);
  }

  boolean hasValueFor(String name) {
    return settings.get(Parameters.VALUES).stream().anyMatch(value -> value.field().equals(name));
  }

  /** The record that a field such as {@code ownerId} can refer to. */
  Optional<AppRecord> referredToBy(String parent, String name) {
    // An app may save the object around a bare id over the record that has it.
    return Names.isReference(name)
        ? routes
            .collectionFor(parent, name)
            .flatMap(records::shared)
            .filter(item -> item.own() || !Names.isIdentity(name))
        : Optional.empty();
  }

  private Samples.Hints hints(boolean refers) {
    return new Samples.Hints() {
      @Override
      public Optional<JsonNode> valueOf(String parent, String name, Shape shape) {
        return settings.get(Parameters.VALUES).stream()
            .filter(value -> value.field().equals(name) && !shape.is("array"))
            .map(value -> value.text())
            .findFirst()
            .or(
                () ->
                    refers && !shape.is("array")
                        ? referredToBy(parent, name).map(item -> item.id().asText())
                        : Optional.empty())
            .map(text -> Declarations.typed(text, shape.type()));
      }

      @Override
      public boolean isHarmful(String name) {
        return harmful.computeIfAbsent(name, label -> objectionToLabel(label).isPresent());
      }
    };
  }

  /** Sends again while the app asks to slow down, until the audit's patience is used up. */
  Submission patiently(Supplier<Submission> request) {
    Submission sent = request.get();
    while (Submission.isThrottled(sent.answer())) {
      long seconds = Math.max(1, NumberUtils.toLong(sent.answer().header("retry-after"), 1));
      if (patience.getAndUpdate(left -> left >= seconds ? left - seconds : left) < seconds) {
        break;
      }
      Threads.pause(Duration.ofSeconds(seconds));
      sent = request.get();
    }
    return sent;
  }

  /** Does the work for each number below the count, all at once, and waits for it. */
  public void atOnce(int count, IntConsumer work) {
    try {
      CompletableFuture.allOf(
              IntStream.range(0, count)
                  .mapToObj(index -> CompletableFuture.runAsync(() -> work.accept(index), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    try {
      records.clear();
    } finally {
      threads.shutdownNow();
    }
  }
}
