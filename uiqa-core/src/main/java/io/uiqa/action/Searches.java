package io.uiqa.action;

import io.uiqa.audit.AuditContext;
import io.uiqa.browser.Screen;
import io.uiqa.discovery.Page;
import io.uiqa.discovery.Site;
import io.uiqa.log.Log;
import io.uiqa.settings.Budget;
import java.util.ArrayList;
import java.util.List;

/** The searches for operations in one run. An audit takes over one that it would only repeat. */
public final class Searches {
  /** The rest of an audit's time is for probing what is found. */
  private static final double SHARE = 0.4;

  private final List<Done> done = new ArrayList<>();

  private record Done(
      List<Page> pages,
      List<Screen> screens,
      int maxControls,
      int mostTried,
      ActionSearch.Result result) {
    boolean standsFor(int most) {
      return most == maxControls
          ? result.notChecked().stream().noneMatch(gap -> gap.reason().equals(Budget.NOT_REACHED))
          : result.complete() && maxControls > 0 && mostTried <= most;
    }
  }

  private Searches() {}

  /** Tries at most {@code maxControls} controls on each page. */
  public static ActionSearch.Result find(
      AuditContext context, Site site, List<Screen> screens, int maxControls) {
    Searches all = context.browsing().once("searches", Searches.class, Searches::new);
    return all.done.stream()
        .filter(
            one ->
                one.pages.equals(site.pages())
                    && one.screens.equals(screens)
                    && one.standsFor(maxControls))
        .map(Done::result)
        .findFirst()
        .orElseGet(
            () ->
                context.budget().within(SHARE, () -> all.run(context, site, screens, maxControls)));
  }

  private ActionSearch.Result run(
      AuditContext context, Site site, List<Screen> screens, int maxControls) {
    context
        .log()
        .info("Finding the forms and requests of " + Log.count(site.pages().size(), "page"));
    ActionSearch search =
        new ActionSearch(site, context.tabs(), context.settings(), context.log(), maxControls);
    for (int at = 0; at < screens.size(); at++) {
      ActionSearch.Result result = search.search(screens.get(at), at == 0);
      done.add(
          new Done(
              site.pages(), screens.subList(0, at + 1), maxControls, search.mostTried(), result));
    }
    return done.get(done.size() - 1).result;
  }
}
