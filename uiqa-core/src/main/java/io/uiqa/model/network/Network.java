package io.uiqa.model.network;

import io.uiqa.model.safety.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds, releases, fails and refuses the data requests and navigations of one tab, and lists them.
 * A request that is held does not keep the page from settling.
 */
public interface Network {
  /** Treats and lists requests from now on. The plan must be quick, and must not use the tab. */
  void follow(Function<Request, Treatment> next);

  /** Lets all requests pass again, and forgets those so far. What is held stays unanswered. */
  void reset();

  /** In the order in which they began. */
  List<Exchange> exchanges();

  /** Lets a held exchange go on. */
  void release(Exchange exchange);

  /** Ends a held exchange with this reply. */
  void answer(Exchange exchange, Reply reply);

  /** Ends a held exchange as a lost connection does. */
  void refuse(Exchange exchange);

  /** The body of a response that has ended, unless the browser has let go of it. */
  Optional<String> bodyOf(Exchange exchange);

  /**
   * Slows or cuts the connection. The page learns of a cut by its {@code offline} event. Takes the
   * ability {@code CONNECTIONS}.
   */
  void connect(Connection connection);

  /**
   * Whether the server could yet tell the page something: over a socket, a stream or a long poll.
   */
  boolean isListening();

  /**
   * With the cache, which a tab starts with, it keeps static files from one load to the next.
   * Without it, each load is a first visit's, and costs twice as much.
   */
  void useCache(boolean use);
}
