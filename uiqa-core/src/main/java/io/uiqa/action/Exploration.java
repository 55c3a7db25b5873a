package io.uiqa.action;

import io.uiqa.browser.Element;
import io.uiqa.browser.Exchange;
import io.uiqa.browser.Tab;
import io.uiqa.browser.Treatment;
import io.uiqa.change.Appearance;
import io.uiqa.discovery.Site;
import io.uiqa.finding.NotChecked;
import io.uiqa.safety.Request;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Loads one page, or tries its controls, and notes the requests. */
final class Exploration {
  /** Code and pictures that scripts fetch are no data. */
  private static final Pattern NO_DATA =
      Pattern.compile("javascript|css|image/|font|wasm|audio/|video/|event-stream");

  private static final int MOST_BODIES = 30;
  private static final int LONGEST_BODY = 200_000;

  private final Tab tab;

  private final Performer performer;
  private RequestNames names;
  private final List<Operation> operations = new ArrayList<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final List<Opening> openings = new ArrayList<>();
  private final List<Action> forms = new ArrayList<>();

  /** Controls that can be used after an action. */
  record Opening(Action action, List<Control> controls) {}

  record Outcome(
      List<Operation> operations,
      List<Opening> openings,
      List<Action> forms,
      Set<String> slugs,
      List<NotChecked> notChecked) {}

  Exploration(Tab tab, Site site, Settings settings, RequestNames names) {
    this.tab = tab;

    this.performer = new Performer(tab, site, settings, () -> 0);
    this.names = names;
  }

  Outcome load(Action action) {
    tab.network().follow(request -> Treatment.PASS);
    performer.open(action);
    // The requests on a journey's way are not those of loading its page.
    if (action.page().steps().isEmpty()) {
      List<Exchange> data =
          tab.network().exchanges().stream()
              .filter(exchange -> exchange.request().kind() == Request.Kind.DATA)
              .toList();
      Map<Exchange, String> bodies =
          data.stream()
              .filter(exchange -> !NO_DATA.matcher(exchange.contentType()).find())
              .limit(MOST_BODIES)
              .collect(
                  Collectors.toMap(
                      Function.identity(),
                      exchange ->
                          StringUtils.truncate(
                              tab.network().bodyOf(exchange).orElse(""), LONGEST_BODY)));
      names = names.learn(action.page().path(), List.copyOf(bodies.values()));
      Appearance seen = bodies.isEmpty() ? Appearance.BLANK : Appearance.of(tab);
      note(action, data, exchange -> Landing.of(bodies.getOrDefault(exchange, ""), seen));
    }
    return new Outcome(
        operations,
        List.of(new Opening(action, performer.controls())),
        forms,
        names.slugs(),
        notChecked);
  }

  Outcome tryAll(Opening opening) {
    Map<String, List<Set<String>>> effects = new HashMap<>();
    boolean clean = false;
    for (Control control : opening.controls()) {
      List<Set<String>> earlier =
          effects.computeIfAbsent(
              control.component() + control.purpose(), none -> new ArrayList<>());
      // Two that do the same stand for the rest of their list.
      if (earlier.size() >= 2 && !earlier.get(0).isEmpty() && Set.copyOf(earlier).size() == 1) {
        continue;
      }
      if (!clean && !enter(opening.action())) {
        notChecked.add(
            new NotChecked(
                "The controls behind \"%s\" on %s"
                    .formatted(
                        opening.action().trigger().orElseThrow().element().text(),
                        opening.action().page().path()),
                "What reveals them was not offered again"));
        break;
      }
      clean = tryOne(opening.action(), control, earlier);
    }
    return new Outcome(operations, openings, forms, names.slugs(), notChecked);
  }

  private boolean enter(Action action) {
    tab.network().reset();
    if (action.isLoad()) {
      performer.open(action);
      return true;
    }
    return performer.prepare(action) && performer.perform(action.trigger().orElseThrow());
  }

  /** Gives whether the page is as it was. */
  private boolean tryOne(Action state, Control control, List<Set<String>> effects) {
    Element element = tab.describe(List.of(control.key()), List.of()).get(control.key());
    if (element == null) {
      return true;
    }
    Gesture gesture = new Gesture(control.kind(), element, control.purpose());
    Optional<Url> address = tab.url();
    Set<String> before =
        performer.controls().stream().map(Control::identity).collect(Collectors.toSet());
    tab.network().reset();
    tab.network().follow(Exploration::withoutConsequence);
    if (!performer.ready(gesture)) {
      return true;
    }
    int earlier = tab.network().exchanges().size();
    if (performer.perform(gesture)) {
      performer.finish(gesture);
    }
    List<Exchange> all = tab.network().exchanges();
    List<Exchange> caused = all.subList(earlier, all.size());
    Action action = state.then(gesture);
    note(action, caused, exchange -> "");
    if (control.purpose().sendsForm()) {
      forms.add(action);
    }
    if (caused.isEmpty() && performer.isRefused(gesture)) {
      notChecked.add(
          new NotChecked(
              action.formName(),
              "It did not accept what uiqa entered. Give it what it needs in values"));
    }
    effects.add(
        caused.stream()
            .map(
                exchange ->
                    exchange.request().kind() == Request.Kind.DATA
                        ? names.of(exchange.request())
                        : "page")
            .collect(Collectors.toSet()));
    List<Control> after = performer.controls();
    List<Control> revealed =
        after.stream().filter(inner -> !before.contains(inner.identity())).toList();
    boolean stayed = address.map(Exploration::routeOf).equals(tab.url().map(Exploration::routeOf));
    if (stayed
        && !revealed.isEmpty()
        && control.kind() == Gesture.Kind.CLICK
        && caused.stream().noneMatch(Exchange::isHeld)) {
      openings.add(new Opening(action, revealed));
    }
    return stayed
        && control.kind() != Gesture.Kind.SCROLL
        && !control.purpose().sendsForm()
        && all.stream().noneMatch(exchange -> exchange.request().kind() == Request.Kind.DATA)
        && after.stream().map(Control::identity).collect(Collectors.toSet()).equals(before);
  }

  private static String routeOf(Url url) {
    return url.hasRoute() ? url.path() + url.fragment() : url.path();
  }

  private static Treatment withoutConsequence(Request request) {
    if (request.kind() == Request.Kind.DATA) {
      return request.writes() ? Treatment.HOLD_UNSENT : Treatment.PASS;
    }
    return request.kind() == Request.Kind.PAGE || request.writes()
        ? Treatment.STAY
        : Treatment.PASS;
  }

  private void note(Action action, List<Exchange> exchanges, Function<Exchange, String> landing) {
    exchanges.stream()
        .filter(
            exchange ->
                exchange.request().kind() == Request.Kind.DATA
                    ? !NO_DATA.matcher(exchange.contentType()).find()
                    : exchange.request().writes())
        .map(
            exchange ->
                new Operation(
                    names.of(exchange.request()),
                    action,
                    exchange.request().writes(),
                    exchange.request().kind() != Request.Kind.DATA,
                    names,
                    landing.apply(exchange)))
        .collect(
            Collectors.toMap(
                Operation::name,
                Function.identity(),
                (one, other) -> one.landing().compareTo(other.landing()) < 0 ? other : one,
                TreeMap::new))
        .values()
        .forEach(operations::add);
  }
}
