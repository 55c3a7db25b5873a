package io.uiqa.explore;

import io.uiqa.config.Url;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Offer;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import io.uiqa.model.wire.WireMessage;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one try has led to.
 *
 * @param steps those that it took, from its state
 * @param entries what it has put into a form
 * @param whileFilling the requests that filling in its form caused
 * @param exchanges the requests that it caused
 * @param before the page as the try found it
 * @param change the page afterwards
 * @param landing present when the page has become another
 * @param survey the whole page, after a form that was sent, or a control of uiqa's own record, has
 *     left it in its place
 * @param keptBack whether the guard has refused a request to the app, so that the page shows a
 *     failure
 * @param refusal what a form's own checks said against what was entered, or empty
 */
record UseEffect(
    PlannedUse tried,
    Action action,
    List<Step> steps,
    List<Step> entries,
    List<Exchange> whileFilling,
    List<Exchange> exchanges,
    PageOutline.Change before,
    PageOutline.Change change,
    Optional<Landed> landing,
    Optional<PageOutline> survey,
    String refusal,
    boolean keptBack) {
  private static final int FEWEST_RELABELLED = 3;

  /**
   * Another document or route.
   *
   * @param posted whether it is the answer to a form, and so has no address of its own
   */
  record Landed(Url url, int status, boolean posted, PageOutline survey) {}

  /**
   * The write that it has sent or held back. One that a field sets off may keep the button from
   * working.
   */
  Optional<Exchange> write() {
    return (exchanges.isEmpty() ? whileFilling : exchanges)
        .stream().filter(exchange -> exchange.request().writes()).findFirst();
  }

  /** Its requests, less the value of a field that only waits for its button. */
  List<Exchange> awaited() {

    return exchanges.stream()
        .filter(one -> tried.offer().acts() || !one.request().carries(WireMessage.Load.VALUE))
        .toList();
  }

  /** The step that does all this again, for a record that has shown at this address. */
  Step asCreation(String address) {
    Stream<Step> own =
        steps.stream().map(step -> step.verb() == Verb.FILL_FORM ? step.entering(entries) : step);
    List<Step> way =
        Stream.concat(action.page().way().stream(), action.state().steps().stream()).toList();
    return new Step(Verb.CREATE, "", action.page().path(), address)
        .entering(Stream.concat(way.stream(), own).toList());
  }

  /** The page that it has asked for, and was not given. */
  Optional<Url> asked() {
    return exchanges.stream()
        .map(Exchange::request)
        .filter(
            request ->
                request.kind() == Request.Kind.PAGE && !request.writes() && landing.isEmpty())
        .map(Request::url)
        .findFirst();
  }

  /** The controls that were not there before. */
  List<Offer> revealed() {
    if (keptBack || translates()) {
      return List.of();
    }
    Set<String> known = before.identities();
    Set<List<?>> placed =
        before.offers().stream().map(UseEffect::placeOf).collect(Collectors.toSet());
    return change.offers().stream()
        .filter(offer -> !known.contains(offer.identity()) && !placed.contains(placeOf(offer)))
        .toList();
  }

  /**
   * Whether most controls have stayed and got another label. In each language, all would seem new.
   */
  boolean translates() {
    Map<Integer, Offer> now = new HashMap<>();
    change.offers().forEach(offer -> now.put(offer.key(), offer));
    List<Boolean> relabelled =
        before.offers().stream()
            .filter(offer -> !offer.label().isEmpty())
            .flatMap(
                offer ->
                    Stream.ofNullable(now.get(offer.key()))
                        .map(later -> !later.label().equals(offer.label())))
            .toList();
    int count = Collections.frequency(relabelled, true);
    return count >= FEWEST_RELABELLED
        && 2 * count > relabelled.size()
        && change.look() == before.look();
  }

  /** A control stays the same one when its classes, or what it opens, change. */
  private static List<?> placeOf(Offer offer) {
    return List.of(offer.key(), offer.verb(), offer.label(), offer.sends(), offer.destination());
  }
}
