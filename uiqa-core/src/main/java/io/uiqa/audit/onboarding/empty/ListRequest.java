package io.uiqa.audit.onboarding.empty;

import io.uiqa.audit.onboarding.evidence.ShownList;
import io.uiqa.audit.onboarding.guide.GuideSelectors;
import io.uiqa.audit.onboarding.visit.FirstVisit;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Network;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A request whose response a page shows as a list.
 *
 * @param entries the texts of each
 * @param emptying the step that answers it with none
 */
record ListRequest(List<List<String>> entries, Step emptying) implements EmptiableList {
  private static final int MOST_REQUESTS = 30;

  @Override
  public String name() {
    return emptying.label();
  }

  /** Those among the requests of the page that has just been opened, the largest list first. */
  static List<ListRequest> shownTo(FirstVisit visit) {
    RequestNames names = new RequestNames(visit.context().base(), Set.of());
    Network network = visit.session().network();
    Map<String, Map.Entry<ListRequest, Double>> shares = new LinkedHashMap<>();
    List<Exchange> reads =
        network.exchanges().stream()
            .filter(exchange -> exchange.status() == 200 && exchange.contentType().contains("json"))
            .filter(exchange -> exchange.request().kind() == Request.Kind.DATA)
            .limit(MOST_REQUESTS)
            .toList();
    for (Exchange exchange : reads) {
      String name = names.of(exchange.request());
      Optional.of(exchange)
          .filter(any -> !shares.containsKey(name))
          .flatMap(network::bodyOf)
          .flatMap(EmptiedResponse::of)
          .map(
              emptied ->
                  new ListRequest(
                      emptied.entries(),
                      emptied
                          .reply(exchange.contentType(), exchange.headers())
                          .asStep(Verb.ANSWER_EMPTIED, name)))
          .ifPresent(
              request ->
                  request
                      .listIn(visit)
                      .ifPresent(list -> shares.put(name, Map.entry(request, list.share()))));
    }
    return shares.values().stream()
        .sorted(Comparator.comparing(share -> -share.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public Optional<String> openEmpty(FirstVisit visit, GuideSelectors selectors) {
    visit.session().arrange(emptying);
    if (selectors.arrive(visit)) {
      // Leaving a guide takes the network over.
      visit.session().perform(emptying);
    }
    return Optional.empty();
  }

  /** A single text that happens to be on the page makes no list, unless the list has no more. */
  @Override
  public Optional<ShownList> listIn(FirstVisit visit) {
    return visit.list("listShowing", ShownList[].class, entries).stream()
        .filter(list -> list.entries() >= Math.min(2, entries.size()))
        .findFirst();
  }
}
