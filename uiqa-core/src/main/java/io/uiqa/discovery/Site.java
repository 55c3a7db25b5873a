package io.uiqa.discovery;

import io.uiqa.browser.Screen;
import io.uiqa.browser.Tab;
import io.uiqa.browser.Visit;
import io.uiqa.finding.NotChecked;
import io.uiqa.settings.Url;
import java.util.List;
import java.util.Optional;

/** The pages that discovery found, and what it left out. */
public record Site(Url base, List<Page> pages, List<NotChecked> notChecked, boolean complete) {
  /** Loads a page. Gives the reason when the tab does not show it afterwards. */
  public Optional<String> open(Tab tab, Page page, Screen screen) {
    Visit visit = tab.open(page.url(), screen);
    return visit.status() >= 400
        ? Optional.of("Answers with status " + visit.status())
        : Optional.empty();
  }
}
