package io.uiqa.audit.chaos;

import io.uiqa.audit.chaos.evidence.Detail;
import io.uiqa.audit.chaos.evidence.Noise;
import io.uiqa.audit.chaos.evidence.View;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.driver.Hand;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.page.TabLog;
import io.uiqa.model.safety.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds back the responses of one tab, and tells what its page has sent and thrown. */
final class Wire {
  private static final int MOST_WAVES = 10;

  private final Hand hand;
  private final Network network;
  private final Stage stage;
  private volatile Set<Request.Kind> held = Set.of();
  private int told;
  private boolean lacksScript;

  Wire(Hand hand, Stage stage) {
    this.hand = hand;
    this.network = hand.tab().network();
    this.stage = stage;
    network.reset();
    network.follow(
        request -> held.contains(request.kind()) ? Treatment.HOLD_RESPONSE : Treatment.PASS);
  }

  void hold(Request.Kind... kinds) {
    held = Set.of(kinds);
  }

  boolean isHolding() {
    return !held.isEmpty();
  }

  /** In the order in which they were sent. */
  List<Exchange> waiting() {
    return network.exchanges().stream().filter(Exchange::isHeld).toList();
  }

  /** Holds nothing from now on, and lets the responses arrive in order. */
  void release(Runnable settle) {
    hold();
    hand.awaitRequests();
    // A request that the browser had queued is held only when one before it has ended.
    for (int wave = 0; wave == 0 || (wave < MOST_WAVES && !waiting().isEmpty()); wave++) {
      waiting().forEach(network::release);
      settle.run();
    }
  }

  /** Lets the responses arrive one by one, newest first. */
  Optional<Detail> releaseReversed(Runnable settle, Supplier<View> look) {
    hold();
    List<Exchange> order = new ArrayList<>(waiting());
    Collections.reverse(order);
    Optional<Detail> race = Optional.empty();
    for (int at = 0; at < order.size(); at++) {
      Exchange older = order.get(at);
      Optional<Exchange> newer =
          order.stream().limit(at).filter(other -> compete(other, older)).findFirst();
      View between = newer.isPresent() ? look.get() : View.NONE;
      network.release(older);
      settle.run();
      if (newer.isPresent()) {
        race =
            Optional.of(
                new Detail.Race(
                    nameOf(older),
                    network.bodyOf(older).orElse(""),
                    network.bodyOf(newer.get()).orElse(""),
                    between));
      }
    }
    release(settle);
    return race;
  }

  private boolean compete(Exchange one, Exchange other) {
    return nameOf(one).equals(nameOf(other)) && !Rules.records(one.request());
  }

  private String nameOf(Exchange exchange) {
    return stage.names().of(exchange.request());
  }

  /**
   * What has happened since the last call.
   *
   * @param others further tabs, whose errors count too
   */
  Noise listen(boolean newDocument, boolean isEmpty, List<Hand> others) {
    List<Exchange> all = network.exchanges();
    List<Noise.Call> calls =
        all.stream()
            .skip(told)
            .map(
                exchange -> new Noise.Call(nameOf(exchange), exchange.request(), exchange.status()))
            .toList();
    told = all.size();
    List<TabLog.Since> logs =
        Stream.concat(Stream.of(hand), others.stream()).map(one -> one.tab().log().take()).toList();
    List<TabLog.Response> responses = join(logs, TabLog.Since::responses);
    boolean lostScript =
        responses.stream()
            .anyMatch(response -> response.status() == 0 && response.type().equals("Script"));
    lacksScript = lostScript || (lacksScript && !newDocument);
    boolean refused =
        join(logs, TabLog.Since::refusals).stream()
            .map(TabLog.Refusal::request)
            .anyMatch(this::isNeeded);
    return new Noise(
        calls,
        responses.stream().filter(this::isFailure).map(this::callOf).toList(),
        join(logs, TabLog.Since::exceptions),
        join(logs, TabLog.Since::consoleErrors),
        refused || (lostScript && isEmpty),
        lacksScript);
  }

  private static <T> List<T> join(List<TabLog.Since> logs, Function<TabLog.Since, List<T>> part) {
    return logs.stream().flatMap(log -> part.apply(log).stream()).toList();
  }

  /** A page gets on without its pictures, and without what it reports to others. */
  private boolean isNeeded(Request refused) {
    return refused.kind() != Request.Kind.ASSET
        && (stage.context().safety().isApp(refused.url())
            || (refused.kind() == Request.Kind.DATA && !refused.writes()));
  }

  /** The browser asks for an icon, of the type Other, whenever it likes. */
  private boolean isFailure(TabLog.Response response) {
    return response.status() >= 400
        && !response.type().equals("Other")
        && stage.context().safety().isApp(response.url());
  }

  private Noise.Call callOf(TabLog.Response response) {
    Request request =
        new Request(response.method(), response.url(), Request.Kind.DATA, Map.of(), "");
    return new Noise.Call(stage.names().of(request), request, response.status());
  }
}
