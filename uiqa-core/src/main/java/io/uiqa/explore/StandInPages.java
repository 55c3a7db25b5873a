package io.uiqa.explore;

import io.uiqa.config.Log;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.page.Screen;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds, for a replay, where a saved page is now. Seeded records may get other ids at each start,
 * as UUIDs and hashes do, and another record of the same template then stands in.
 */
final class StandInPages {
  private static final int MOST_LOADS = 40;
  private final Bounds bounds;
  private final UserSessions sessions;
  private final TabPool tabs;
  private final Map<String, Address> known = new LinkedHashMap<>();
  private final Set<String> opened = new HashSet<>();

  StandInPages(Bounds bounds, UserSessions sessions, TabPool tabs) {
    this.bounds = bounds;
    this.sessions = sessions;
    this.tabs = tabs;
    note(Address.asWritten(bounds.base(), bounds.base().url()));
  }

  /** Leads each page with an id that the app no longer has to one that it has. */
  void replaceMissing(List<Address> saved, Log log) {
    for (Address address : saved) {
      if (!address.template().equals(address.key()) && isMissing(sessions.placeOf(address))) {
        search(address)
            .ifPresent(
                other -> {
                  log.info(
                      "%s is not there, so %s stands in".formatted(address.path(), other.path()));
                  sessions.relocate(address.url(), other.url());
                });
      }
    }
  }

  private boolean isMissing(Address address) {
    return tabs.inNewTab(
        tab ->
            sessions.arrive(tab, address, "", Screen.DESKTOP) instanceof Arrival.Failed failed
                && !failed.hidesView());
  }

  /** Follows first the links that are most like the address. */
  private Optional<Address> search(Address missing) {
    String wanted = missing.template();
    while (!known.containsKey(wanted) && opened.size() < MOST_LOADS) {
      Optional<Address> next =
          known.values().stream()
              .filter(address -> !opened.contains(address.template()))
              .max(
                  Comparator.comparingInt(
                          (Address address) ->
                              StringUtils.getCommonPrefix(address.template(), wanted).length())
                      .thenComparingInt(address -> -address.template().length()));
      if (next.isEmpty()) {
        break;
      }
      opened.add(next.get().template());
      if (tabs.map(List.of(next.get()), this::linksOn).get(0)
          instanceof Attempt.Done<List<Address>> done) {
        done.result().forEach(this::note);
      }
    }
    return Optional.ofNullable(known.get(wanted));
  }

  private void note(Address address) {
    known.putIfAbsent(address.template(), address);
  }

  private List<Address> linksOn(Tab tab, Address address) {
    if (sessions.arrive(tab, address, "", Screen.DESKTOP) instanceof Arrival.Failed) {
      return List.of();
    }
    return PageOutline.Change.of(tab).links().stream()
        .filter(link -> bounds.objection(link, address.url()).isEmpty())
        .flatMap(link -> Url.parse(link.url()).filter(bounds::mayBePage).stream())
        .map(url -> Address.of(bounds.base(), url))
        .filter(found -> bounds.objection(found).isEmpty())
        .toList();
  }
}
