package io.uiqa.discovery;

import io.uiqa.api.UiqaException;
import io.uiqa.browser.Attempt;
import io.uiqa.browser.Exchange;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.browser.TabPool;
import io.uiqa.journey.Replay;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.InvalidValue;
import io.uiqa.settings.Journey;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Spelling;
import io.uiqa.signin.Secrets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The pages that journeys reach. Each is named for its start, as in {@code /cart#journey=pay}. */
public final class Journeys {

  private final BaseUrl base;
  private final Entrance entrance;
  private final TabPool tabs;
  private final Map<Page, Replay> replays = new LinkedHashMap<>();

  Journeys(BaseUrl base, Settings settings, Secrets secrets, Entrance entrance, TabPool tabs) {
    this.base = base;
    this.entrance = entrance;
    this.tabs = tabs;
    for (Journey journey : chosen(settings)) {
      Address start = Address.asWritten(base, base.resolve(journey.start()));
      Replay replay = new Replay(journey, base, settings, secrets::add);
      String mark = Journey.MARK + journey.name();
      replays.put(
          new Page(start.path() + mark, start.url(), start.template() + mark, true, replay.steps()),
          replay);
    }
  }

  /** All, unless {@code pages} names some. */
  private static List<Journey> chosen(Settings settings) {
    List<Journey> all = settings.get(Parameters.JOURNEYS);
    List<String> names =
        settings.get(Parameters.PAGES).stream()
            .filter(page -> page.contains(Journey.MARK))
            .map(page -> StringUtils.substringAfterLast(page, Journey.MARK))
            .toList();
    try {
      names.forEach(
          name -> Spelling.require("journey", name, all.stream().map(Journey::name).toList()));
    } catch (InvalidValue e) {
      throw new UiqaException("Invalid pages: " + e.getMessage(), e);
    }
    return all.stream()
        .filter(journey -> names.isEmpty() || names.contains(journey.name()))
        .toList();
  }

  /** Takes each journey once, so that one that fails does so before the audits begin. */
  List<Page> rehearse() {
    List<Page> pages = List.copyOf(replays.keySet());
    List<Attempt<Optional<String>>> attempts =
        tabs.map(pages, (tab, page) -> open(tab, page, Screen.DESKTOP));
    for (int i = 0; i < pages.size(); i++) {
      Optional<String> reason =
          attempts.get(i) instanceof Attempt.Failed<Optional<String>> failed
              ? Optional.of(failed.trouble().reason())
              : ((Attempt.Done<Optional<String>>) attempts.get(i)).result();
      if (reason.isPresent()) {
        throw new UiqaException(
            "The journey '%s' does not reach its end. %s. Try its steps in a browser, and check login."
                .formatted(
                    StringUtils.substringAfterLast(pages.get(i).path(), Journey.MARK),
                    reason.get()));
      }
    }
    return pages;
  }

  /** As {@link Site#open(Tab, Page, Screen)}. */
  Optional<String> open(Tab tab, Page page, Screen screen) {
    Address start = Address.asWritten(base, page.url());
    Replay replay = Objects.requireNonNull(replays.get(page), page.path());
    Arrival arrival = entrance.enter(tab, start, (in, pass) -> travel(in, start, replay, pass));
    if (arrival instanceof Arrival.Failed failed) {
      // A step cannot be blamed while an audit holds what it waits for.
      if (tab.network().exchanges().stream().anyMatch(Exchange::isHeld)) {
        return Optional.of(failed.reason());
      }
      throw new UiqaException(
          "%s.%s %s.".formatted(failed.reason(), Refusals.hint(tabs), failed.cure()));
    }
    if (arrival instanceof Arrival.Barred) {
      return Optional.of(Arrival.Barred.REASON);
    }
    tab.resize(screen);
    return Optional.empty();
  }

  /** Steps are written for a desktop. On a phone their controls may be in a closed menu. */
  private Arrival travel(Tab tab, Address start, Replay replay, Pass pass) {
    Arrival first =
        pass.judge(tab, start, Arrival.at(tab, base, start, Screen.DESKTOP, pass.data()));
    if (first instanceof Arrival.Failed failed) {
      return stopped(replay.at(0, failed.reason(), "Check its path, and login"), first);
    }
    if (first.asksToSignIn()) {
      return stopped(
          replay.at(0, "The app asks to sign in", "Set login to a user who may see it"), first);
    }
    return replay.goOn(tab).map(stop -> stopped(stop, first)).orElseGet(Arrival.Shown::new);
  }

  private static Arrival stopped(Replay.Stop stop, Arrival first) {
    return new Arrival.Failed(stop.reason(), stop.cure(), first.asksToSignIn());
  }
}
