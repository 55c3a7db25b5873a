package io.uiqa.explore;

import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.wire.WireMessage;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks out of a tab's requests those that the audits probe. */
final class CausedRequests {
  /** Code and pictures that scripts fetch are no data. */
  private static final Pattern NO_DATA =
      Pattern.compile("javascript|css|image/|font|wasm|audio/|video/|event-stream");

  private CausedRequests() {}

  static boolean counts(Exchange exchange) {
    Request request = exchange.request();
    return request.kind() == Request.Kind.DATA
        ? !NO_DATA.matcher(exchange.contentType()).find()
            && !request.asksForToken()
            && !request.carries(WireMessage.Load.UPKEEP)
        : request.writes();
  }

  /** One for each name, in the order of the names, since requests start in any order. */
  static List<Operation> of(
      Action action,
      List<Exchange> exchanges,
      RequestNames names,
      Function<Exchange, String> landing) {
    Set<String> carrying =
        exchanges.stream()
            .map(Exchange::request)
            .filter(request -> !request.url().query().isEmpty() || !request.body().isEmpty())
            .map(names::of)
            .collect(Collectors.toSet());
    Map<String, Operation> byName = new TreeMap<>();
    for (Exchange exchange : exchanges.stream().filter(CausedRequests::counts).toList()) {
      Request request = exchange.request();
      if (request.carries(WireMessage.Load.VALUE)
          && (action.opensView() || action.purpose().sendsForm())) {
        continue;
      }
      byName.merge(
          names.of(request),
          new Operation(
              names.of(request),
              action,
              request.writes(),
              request.kind() != Request.Kind.DATA,
              names,
              landing.apply(exchange),
              carrying.contains(names.of(request))),
          (one, other) -> one.landing().compareTo(other.landing()) < 0 ? other : one);
    }
    return List.copyOf(byName.values());
  }
}
