package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.visit.Guest;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A request whose response a page shows as a list.
 *
 * @param name such as {@code GET /api/orders}
 * @param accept that header of the request. One address may also give HTML
 */
record Source(String name, String accept, Emptied emptied, Reply reply) {
  private static final int MOST_REQUESTS = 30;

  private static RequestNames names(Guest guest) {
    return new RequestNames(guest.context().map().base(), Set.of());
  }

  private static String acceptOf(Request request) {
    return request.headers().getOrDefault("accept", "");
  }

  /** Answers this request with the empty list. */
  Function<Request, Treatment> plan(Guest guest) {
    RequestNames names = names(guest);
    return request ->
        names.of(request).equals(name) && acceptOf(request).equals(accept)
            ? new Treatment.Answer(reply)
            : Treatment.PASS;
  }

  /** Those among the requests that the tab's network has listed, the largest list first. */
  static List<Source> shownTo(Guest guest) {
    Map<String, Source> sources = new LinkedHashMap<>();
    Map<String, Double> shares = new HashMap<>();
    Network network = guest.tab().network();
    List<Exchange> reads =
        network.exchanges().stream()
            .filter(exchange -> exchange.status() == 200 && exchange.contentType().contains("json"))
            .filter(exchange -> exchange.request().kind() == Request.Kind.DATA)
            .limit(MOST_REQUESTS)
            .toList();
    for (Exchange exchange : reads) {
      String name = names(guest).of(exchange.request());
      network
          .bodyOf(exchange)
          .flatMap(Emptied::of)
          .filter(emptied -> !sources.containsKey(name))
          .map(
              emptied ->
                  new Source(
                      name,
                      acceptOf(exchange.request()),
                      emptied,
                      emptied.reply(exchange.contentType(), exchange.headers())))
          .ifPresent(
              source ->
                  source
                      .listingFor(guest)
                      .ifPresent(
                          listing -> {
                            sources.put(name, source);
                            shares.put(name, listing.share());
                          }));
    }
    return sources.values().stream()
        .sorted(Comparator.comparing(source -> -shares.getOrDefault(source.name, 0.0)))
        .toList();
  }

  /** A single text that happens to be on the page makes no list, unless the list has no more. */
  Optional<Listing> listingFor(Guest guest) {
    return guest.list("listShowing", Listing[].class, emptied.entries()).stream()
        .filter(listing -> listing.entries() >= Math.min(2, emptied.entries().size()))
        .findFirst();
  }
}
