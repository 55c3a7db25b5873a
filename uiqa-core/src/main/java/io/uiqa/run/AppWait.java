package io.uiqa.run;

import io.uiqa.api.UiqaException;
import io.uiqa.config.Log;
import io.uiqa.config.Threads;
import io.uiqa.config.Url;
import io.uiqa.config.Values;
import io.uiqa.driver.http.GuardedHttp;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Waits until the app answers. */
public final class AppWait {
  private static final Duration PAUSE = Duration.ofMillis(100);
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);
  private static final int LAST_TRIES = 30;
  private static final Set<Integer> STARTING = Set.of(502, 503, 504);
  private static final String START_IT =
      "Start the app before uiqa runs (in pre-integration-test), correct baseUrl, or raise"
          + " startTimeout.";

  private final GuardedHttp client;
  private final Log log;
  private final CountDownLatch abandoned = new CountDownLatch(1);

  public AppWait(GuardedHttp client, Log log) {
    this.client = client;
    this.log = log;
  }

  /** Ends the wait without an error, because the run has failed for another reason. */
  public void abandon() {
    abandoned.countDown();
  }

  /**
   * Returns when the app is up, and throws when {@code timeout} passes first.
   *
   * @param firstPage a page that must exist once the app is deployed, as the base URL need not
   */
  public void await(Url base, Url firstPage, Duration timeout) {
    long deadline = System.nanoTime() + timeout.toNanos();
    Optional<String> trouble = trouble(base, timeout);
    if (trouble.isEmpty()) {
      return;
    }
    log.info("Waiting up to %s for %s".formatted(Values.format(timeout), base));
    // A servlet container opens its port first, and answers 404 until it has deployed the app.
    while (trouble.isPresent() || isMissing(firstPage, left(deadline))) {
      if (left(deadline).isNegative()) {
        if (trouble.isEmpty()) {
          return;
        }
        throw new UiqaException(
            "The app at %s did not answer within %s: %s"
                .formatted(base, Values.format(timeout), trouble.get()));
      }
      if (isAbandonedAfterPause()) {
        return;
      }
      trouble = trouble(base, left(deadline));
    }
  }

  /**
   * Whether an app that was up no longer answers. A supervisor gets a moment to start it again.
   *
   * @param patience how long one that takes the connection may stay silent, as a busy one does
   */
  boolean hasStopped(Url base, Duration patience) {
    for (int tries = 0; tries < LAST_TRIES; tries++) {
      try {
        if (!STARTING.contains(
            client.within(ObjectUtils.max(patience, LEAST_PATIENCE)).status(base))) {
          return false;
        }
      } catch (HttpTimeoutException hangs) {
        return true;
      } catch (SSLException stillThere) {
        return false;
      } catch (IOException refused) {
        log.debug("The app does not answer: " + refused);
      }
      Threads.pause(PAUSE);
    }
    return true;
  }

  private Optional<String> trouble(Url url, Duration left) {
    try {
      int status = client.within(ObjectUtils.max(left, LEAST_PATIENCE)).status(url);
      return STARTING.contains(status)
          ? Optional.of(
              "it still says HTTP " + status + ". Look at the app's log, or raise startTimeout.")
          : Optional.empty();
    } catch (ProtocolException e) {
      return Optional.of(
          "what listens there does not speak HTTP. Correct the scheme and the port in baseUrl.");
    } catch (UnknownHostException | ConnectException e) {
      return Optional.of(
          e instanceof UnknownHostException
                  || ExceptionUtils.indexOfType(e, UnresolvedAddressException.class) >= 0
              ? "its host name is unknown. Correct baseUrl."
              : "nothing listens on that port. " + START_IT);
    } catch (HttpTimeoutException e) {
      return Optional.of("the request timed out. " + START_IT);
    } catch (SSLException e) {
      // Whoever shows a certificate is up. Whether to trust it is for the browser to say.
      return ExceptionUtils.indexOfType(e, CertificateException.class) >= 0
          ? Optional.empty()
          : Optional.of(
              "TLS failed ("
                  + e.getMessage()
                  + "). If it speaks plain HTTP, write baseUrl with http://.");
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of("the connection failed (" + e.getMessage() + "). " + START_IT);
    }
  }

  private boolean isMissing(Url page, Duration left) {
    try {
      return client.mayRead(page)
          && client.within(ObjectUtils.max(left, LEAST_PATIENCE)).status(page) == 404;
    } catch (IOException leftToTheBrowser) {
      return false;
    }
  }

  private boolean isAbandonedAfterPause() {
    try {
      return abandoned.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw Threads.interrupted(e);
    }
  }

  private static Duration left(long deadline) {
    return Duration.ofNanos(deadline - System.nanoTime());
  }
}
