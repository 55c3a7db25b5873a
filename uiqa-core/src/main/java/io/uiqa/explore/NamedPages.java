package io.uiqa.explore;

import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.InvalidValue;
import io.uiqa.config.Journey;
import io.uiqa.config.PageName;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Spelling;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.finding.AuditResult;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import io.uiqa.model.safety.Secrets;
import io.uiqa.model.step.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * The pages that the user has named: addresses, the ends of journeys, and those that a replay
 * recalls.
 */
final class NamedPages {
  private final BaseUrl base;
  private final Settings settings;
  private final List<Address> addresses;

  /** Refuses at once an address that the safety policy would never let load. */
  NamedPages(BaseUrl base, Settings settings, Safety safety) {
    this.base = base;
    this.settings = settings;
    Map<String, Address> byKey = new LinkedHashMap<>();
    for (String page :
        settings.get(Parameters.PAGES).stream().filter(PageName::isAddress).toList()) {
      Address address = addressOf(page);
      Optional<String> objection = safety.objection(Request.get(address.url(), Request.Kind.PAGE));
      if (objection.isPresent()) {
        throw new UiqaException(
            "The page %s cannot be opened. %s. Change that setting, or take it out of pages."
                .formatted(address.path(), objection.get()));
      }
      byKey.putIfAbsent(address.key(), address);
    }
    this.addresses = List.copyOf(byKey.values());
  }

  private Address addressOf(String page) {
    return Address.asWritten(base, base.resolve(PageName.addressOf(page)));
  }

  List<Address> addresses() {
    return addresses;
  }

  /** The named pages that the explorer found in an earlier run, as that run has saved them. */
  List<Page> recalled(List<AuditResult.Visit> saved) {
    return settings.get(Parameters.PAGES).stream()
        .filter(page -> !PageName.isAddress(page) && !isJourney(page))
        .map(page -> recall(page, saved))
        .toList();
  }

  private static boolean isJourney(String page) {
    return page.contains(PageName.JOURNEY) && !page.contains(PageName.AFTER);
  }

  private Page recall(String name, List<AuditResult.Visit> saved) {
    List<Step> steps =
        saved.stream()
            .filter(visit -> visit.path().equals(name))
            .map(AuditResult.Visit::steps)
            .findFirst()
            .orElse(List.of());
    if (steps.isEmpty() && name.contains(PageName.AFTER)) {
      throw new UiqaException(
          "Invalid pages: only exploring finds the way to %s. Name %s and set crawl, or write the steps as a journey."
              .formatted(name, addressOf(name).path()));
    }
    return pageOf(base, name, steps, true);
  }

  /** The page that a saved name stands for. */
  static Page pageOf(BaseUrl base, String name, List<Step> steps, boolean named) {
    Address address = Address.asWritten(base, base.resolve(PageName.addressOf(name)));
    String template = address.template() + name.substring(PageName.addressOf(name).length());
    String user = StringUtils.substringBefore(StringUtils.substringAfter(name, PageName.AS), '#');
    return new Page(name, address.url(), template, named, steps, user, template);
  }

  /** Takes each journey once, so that one that fails does so before the audits begin. */
  List<Page> rehearseJourneys(UserSessions entrances, Secrets secrets, TabPool tabs) {
    List<Page> pages = new ArrayList<>();
    for (Journey journey : chosenJourneys()) {
      Page page =
          addressOf(journey.start())
              .page(true)
              .then(
                  PageName.JOURNEY + journey.name(),
                  journey.steps().stream().map(Step::asWritten).toList(),
                  true);
      entrances.addJourney(page, new JourneyReplay(journey, settings, secrets::add));
      pages.add(page);
    }
    List<Attempt<Optional<String>>> attempts = tabs.map(pages, entrances::open);
    for (int i = 0; i < pages.size(); i++) {
      Optional<String> reason =
          attempts.get(i) instanceof Attempt.Failed<Optional<String>> failed
              ? Optional.of(failed.trouble().reason())
              : ((Attempt.Done<Optional<String>>) attempts.get(i)).result();
      if (reason.isPresent()) {
        throw new UiqaException(
            "The journey '%s' does not reach its end. %s. Try its steps in a browser, and check login."
                .formatted(
                    StringUtils.substringAfterLast(pages.get(i).path(), PageName.JOURNEY),
                    reason.get()));
      }
    }
    return pages;
  }

  /** All, unless {@code pages} names some. */
  private List<Journey> chosenJourneys() {
    List<Journey> all = settings.get(Parameters.JOURNEYS);
    List<String> names =
        settings.get(Parameters.PAGES).stream()
            .filter(page -> page.contains(PageName.JOURNEY))
            .map(
                page ->
                    StringUtils.substringBefore(
                        StringUtils.substringAfterLast(page, PageName.JOURNEY), '#'))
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
}
