package io.uiqa.model.wire;

import io.uiqa.config.Url;
import java.util.Optional;

/**
 * What a framework's script sends to its server. One address serves all the controls of a page.
 *
 * @param subject tells it from the page's other messages, and holds nothing that is generated
 * @param route the view that it asks for
 * @param serial its place in a queue. Its page sends it until it is answered, and keeps all later
 *     input waiting, which then leaves as one message
 */
public record WireMessage(
    String framework, String subject, Load load, Optional<Url> route, Optional<String> serial) {
  /** What a message carries, from the least to the most that it may do. */
  public enum Load {
    /** It keeps the page alive, or in step with the server. Nobody waits for it. */
    UPKEEP,
    /** It asks for a view, or for a part of one. */
    READ,
    /** What a field holds now. Only the field tells whether the server may store that. */
    VALUE,
    /** An order, which a component may also give by itself. */
    CALL,
    /** An order that a click or a key has given. */
    GESTURE
  }

  WireMessage(String framework, String subject, Load load) {
    this(framework, subject, load, Optional.empty(), Optional.empty());
  }

  public boolean givesOrder() {
    return load.compareTo(Load.CALL) >= 0;
  }

  /** To follow the method and the path in a request's name. */
  public String label() {
    return "(%s: %s)".formatted(framework, subject.isEmpty() ? "request" : subject);
  }
}
