package io.uiqa.experiment;

import io.uiqa.driver.Tab;
import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.StepResult;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Takes the steps of the network in one tab. Each gives an order for the requests of one name,
 * which holds until another replaces it or the next page is opened.
 */
final class NetworkSteps {
  private static final int MOST_WAVES = 10;
  private static final String ALL = "";

  private final Tab tab;
  private final Map<String, Order> orders = new ConcurrentHashMap<>();
  private volatile RequestNames names;
  private boolean following;
  private Connection connection = Connection.UNLIMITED;

  private record Order(Predicate<Request> covers, Treatment treatment) {}

  /** Lasts as long as the session has that tab. */
  NetworkSteps(Tab tab) {
    this.tab = tab;
    this.names = new RequestNames(tab.safety().base().url(), Set.of());
  }

  /** Empty for a step that is not the network's. */
  Optional<StepResult> perform(Step step) {
    return perform(step, tab::settle);
  }

  /**
   * As {@link #perform(Step)}, with another way to wait for the page.
   *
   * @param settle is run whenever the page has been given something: after each response, where
   *     they arrive newest first
   */
  Optional<StepResult> perform(Step step, Runnable settle) {
    return step.verb().isOfTheNetwork()
        ? Optional.of(take(step, settle) ? StepResult.DONE : StepResult.IMPOSSIBLE)
        : Optional.empty();
  }

  private boolean take(Step step, Runnable settle) {
    String name = step.label();
    return switch (step.verb()) {
      case HOLD -> hold(step, NetworkSteps::isData, Treatment.HOLD_RESPONSE);
      case HOLD_UNSENT -> hold(step, NetworkSteps::isData, Treatment.HOLD_UNSENT);
      case HOLD_PAGE -> hold(step, any -> true, Treatment.STAY);
      case RELEASE, RELEASE_REVERSED -> release(name, step.verb() != Verb.RELEASE, settle);
      case ANSWER -> answer(step, NetworkSteps::isData, settle);
      // One address may give a list to a script, and HTML to a library that swaps pages.
      case ANSWER_EMPTIED -> answer(step, one -> isData(one) && !asksForHtml(one), settle);
      case REFUSE ->
          end(name, new Order(NetworkSteps::isData, Treatment.REFUSE), network()::refuse, settle);
      case GO_OFFLINE -> connect(Connection.OFFLINE, settle);
      case GO_ONLINE -> connect(Connection.UNLIMITED, settle);
      case THROTTLE -> connect(Connection.SLOW_3G, () -> {});
      default -> false;
    };
  }

  private static boolean isData(Request request) {
    return request.kind() == Request.Kind.DATA;
  }

  private static boolean asksForHtml(Request request) {
    return request.headers().getOrDefault("accept", "").startsWith("text/html");
  }

  private boolean hold(Step step, Predicate<Request> covers, Treatment treatment) {
    if (step.label().equals(ALL) && isHolding()) {
      return false;
    }
    names = names.with(List.of(StringUtils.split(step.value())));
    order(step.label(), new Order(covers, treatment));
    return true;
  }

  /** Holds the responses to all requests of these kinds, as a part of another step. */
  void holdAll(Request.Kind... kinds) {
    Set<Request.Kind> held = Set.of(kinds);
    order(ALL, new Order(request -> held.contains(request.kind()), Treatment.HOLD_RESPONSE));
  }

  /** Whether there is an order for all requests. */
  boolean isHolding() {
    return orders.containsKey(ALL);
  }

  private boolean release(String name, boolean reversed, Runnable settle) {
    boolean ordered = orders.remove(name) != null;
    if (reversed) {
      List<Exchange> held = waiting(name);
      for (int at = held.size() - 1; at >= 0; at--) {
        network().release(held.get(at));
        settle.run();
      }
    }
    // A request that the browser had queued is held only when one before it has ended.
    for (int wave = 0; wave == 0 || (wave < MOST_WAVES && !waiting(name).isEmpty()); wave++) {
      waiting(name).forEach(network()::release);
      settle.run();
    }
    return ordered;
  }

  private boolean answer(Step step, Predicate<Request> covers, Runnable settle) {
    Reply reply = Reply.of(step);
    Order order = new Order(covers, new Treatment.Answer(reply));
    return end(step.label(), order, held -> network().answer(held, reply), settle);
  }

  private boolean end(String name, Order next, Consumer<Exchange> ending, Runnable settle) {
    order(name, next);
    List<Exchange> held = waiting(name);
    held.forEach(ending);
    if (!held.isEmpty()) {
      settle.run();
    }
    return true;
  }

  private boolean connect(Connection next, Runnable settle) {
    connection = next;
    network().connect(next);
    settle.run();
    return true;
  }

  private void order(String name, Order order) {
    orders.put(name, order);
    listRequests();
  }

  /** Has the network list all requests until the next page is opened. */
  void listRequests() {
    following = true;
    network().follow(this::treatmentOf);
  }

  private Treatment treatmentOf(Request request) {
    return Stream.of(names.of(request), ALL)
        .map(orders::get)
        .filter(order -> order != null && order.covers.test(request))
        .findFirst()
        .map(Order::treatment)
        .orElse(Treatment.PASS);
  }

  private List<Exchange> waiting(String name) {
    return network().exchanges().stream()
        .filter(one -> one.isHeld() && (name.equals(ALL) || names.of(one.request()).equals(name)))
        .toList();
  }

  /** Ends what earlier steps have set, and takes those that are to hold for the coming load. */
  void beforeOpening(List<Step> arranged) {
    orders.clear();
    if (following) {
      following = false;
      network().reset();
    }
    if (!connection.equals(Connection.UNLIMITED)) {
      connect(Connection.UNLIMITED, () -> {});
    }
    arranged.forEach(step -> take(step, () -> {}));
  }

  Network network() {
    return tab.network();
  }
}
