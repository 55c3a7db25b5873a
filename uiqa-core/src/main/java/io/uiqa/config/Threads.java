package io.uiqa.config;

import io.uiqa.api.UiqaException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** How uiqa's threads begin, and how a wait of theirs is broken off. */
public final class Threads {
  private Threads() {}

  /** One that is not started yet, and never keeps the JVM alive. */
  public static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Keeps the thread interrupted, and gives what to throw. */
  public static UiqaException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new UiqaException("The run was interrupted. Run the build again.", cause);
  }

  /** For a rate limit or a restart, whose end no event announces. */
  public static void pause(Duration time) {
    try {
      boolean unused = new CountDownLatch(1).await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }
}
