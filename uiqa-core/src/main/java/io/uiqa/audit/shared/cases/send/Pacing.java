package io.uiqa.audit.shared.cases.send;

import io.uiqa.config.Threads;
import io.uiqa.model.network.Answer;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** Sends one audit's requests side by side, and slows down when the app asks for it. */
public final class Pacing {
  private static final String THREAD = "uiqa-request";

  /** How long one audit waits, in all, for an app that asks it to slow down. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> Threads.daemon(THREAD, task));
  private final AtomicLong patience = new AtomicLong(PATIENCE.toSeconds());
  private volatile boolean interrupted;

  /** Sends again while the app asks to slow down, until the audit's patience is used up. */
  <T> T patiently(Supplier<T> request, Function<T, Answer> answerOf) {
    T sent = request.get();
    while (Submission.isThrottled(answerOf.apply(sent))) {
      long seconds = secondsAskedBy(answerOf.apply(sent));
      if (patience.getAndUpdate(left -> left >= seconds ? left - seconds : left) < seconds) {
        break;
      }
      Threads.pause(Duration.ofSeconds(seconds));
      sent = request.get();
    }
    return sent;
  }

  /** A date counts from the answer's own, since the server's clock may differ. */
  static long secondsAskedBy(Answer answer) {
    String asked = answer.header("retry-after").strip();
    Instant now = dateIn(answer.header("date")).orElseGet(Instant::now);
    return Math.max(
        1,
        dateIn(asked)
            .map(until -> Duration.between(now, until).plusMillis(999).toSeconds())
            .orElseGet(() -> NumberUtils.toLong(asked, 1)));
  }

  private static Optional<Instant> dateIn(String header) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from));
    } catch (DateTimeParseException noDate) {
      return Optional.empty();
    }
  }

  /**
   * Does the work for each number below the count, all at once. An interrupt only sets {@link
   * #isInterrupted}.
   */
  public <T> List<T> atOnce(int count, IntFunction<T> work) {
    List<CompletableFuture<T>> all =
        IntStream.range(0, count)
            .mapToObj(index -> CompletableFuture.supplyAsync(() -> work.apply(index), threads))
            .toList();
    CompletableFuture<?> ended = CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new));
    try {
      ended.get();
    } catch (InterruptedException e) {
      interrupted = true;
      Thread.currentThread().interrupt();
    } catch (ExecutionException thrownBelow) { // Joining throws it as it was.
    }
    try {
      ended.join();
      return all.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Whether the run is ending, so that no further case should begin. */
  boolean isInterrupted() {
    return interrupted;
  }

  /** For a request that adds a record: only its answer tells what has to be deleted again. */
  <T> T unbroken(Supplier<T> request) {
    if (Thread.currentThread().isInterrupted()) {
      throw Threads.interrupted(new InterruptedException());
    }
    return Thread.currentThread().getName().equals(THREAD)
        ? request.get()
        : atOnce(1, only -> request.get()).get(0);
  }

  void stop() {
    threads.shutdownNow();
  }
}
