package io.uiqa.discovery;

import io.uiqa.api.UiqaException;
import io.uiqa.browser.Attempt;
import io.uiqa.browser.PageTrouble;
import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.browser.TabPool;
import io.uiqa.finding.NotChecked;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Url;
import java.util.List;
import java.util.Optional;

/**
 * The pages that audits work on.
 *
 * @param notChecked what discovery left out
 * @param complete false when a limit cut the crawl short
 */
public record Site(
    Url base,
    List<Page> pages,
    List<NotChecked> notChecked,
    boolean complete,
    Entrance entrance,
    Journeys journeys) {

  /** Loads a page on a desktop screen. See {@link #open(Tab, Page, Screen)}. */
  public Optional<String> open(Tab tab, Page page) {
    return open(tab, page, Screen.DESKTOP);
  }

  /**
   * Loads a page as the signed-in user, and takes the steps of its journey. A named page may
   * redirect: its name then stands for where it leads, unless that is the sign-in page or another
   * of the pages.
   *
   * @return empty when the tab now shows the page, and otherwise why it cannot be checked
   * @throws UiqaException when a named page does not load, a step fails, or signing in again does
   */
  public Optional<String> open(Tab tab, Page page, Screen screen) {
    if (!page.steps().isEmpty()) {
      return journeys.open(tab, page, screen);
    }
    BaseUrl root = new BaseUrl(base);
    Arrival arrival;
    try {
      arrival = entrance.open(tab, Address.asWritten(root, page.url()), screen);
    } catch (PageTrouble trouble) {
      if (page.named() && trouble.kind() == PageTrouble.Kind.TIMED_OUT) {
        throw doesNotLoad(
            page.url(),
            new Arrival.Failed(trouble.reason(), "Raise pageTimeout, or take it out of pages"));
      }
      throw trouble;
    }
    if (arrival instanceof Arrival.Failed failed) {
      if (page.named()) {
        throw doesNotLoad(page.url(), failed);
      }
      return Optional.of(failed.reason());
    }
    if (arrival instanceof Arrival.Redirected redirect) {
      boolean listed =
          pages.stream()
              .filter(other -> other.steps().isEmpty())
              .anyMatch(
                  other -> Address.asWritten(root, other.url()).key().equals(redirect.to().key()));
      return page.named() && !listed && !redirect.toSignIn()
          ? Optional.empty()
          : Optional.of(redirect.reason());
    }
    return arrival instanceof Arrival.Barred
        ? Optional.of(Arrival.Barred.REASON)
        : Optional.empty();
  }

  /**
   * As {@link #open(Tab, Page, Screen)}, but throws {@link PageTrouble} when another page shows.
   */
  public void require(Tab tab, Page page, Screen screen) {
    Optional<String> obstacle = open(tab, page, screen);
    if (obstacle.isPresent()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, obstacle.get());
    }
  }

  /**
   * Tells an app that has died during the run from one that has a few bad pages: its first page no
   * longer loads.
   */
  public Optional<String> outage(TabPool tabs) {
    return tabs
        .map(
            pages.stream().limit(1).toList(),
            (tab, page) -> tab.open(page.url(), Screen.DESKTOP).status())
        .stream()
        .filter(
            attempt ->
                attempt instanceof Attempt.Done<Integer> done
                    ? done.result() >= 500
                    : ((Attempt.Failed<Integer>) attempt).trouble().kind()
                        == PageTrouble.Kind.REFUSED)
        .map(
            attempt ->
                "The app at %s stopped answering during the run. Look at its log, and keep it running until uiqa is done."
                    .formatted(base))
        .findFirst();
  }

  static UiqaException doesNotLoad(Url url, Arrival.Failed failure) {
    return new UiqaException(
        "The page %s does not load. %s. %s.".formatted(url, failure.reason(), failure.cure()));
  }
}
