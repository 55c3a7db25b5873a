package io.uiqa.experiment;

import io.uiqa.driver.Tab;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.page.Screen;
import io.uiqa.model.safety.SiteData;
import java.util.Optional;

/** Shows the map's pages in a tab, each as its own user. */
public interface PageOpener {
  /**
   * Loads a page, and takes its steps. A named page may redirect: its name then stands for where it
   * leads, unless that is the sign-in page or another of the pages.
   *
   * @return empty when the tab now shows the page, and otherwise why it cannot be checked
   * @throws io.uiqa.api.UiqaException when a named page does not load, a journey's step fails, or
   *     signing in again does
   */
  Optional<String> open(Tab tab, Page page, Screen screen);

  /**
   * Signs in once more, and gives what to open a page with. Throws {@link PageTrouble} if that
   * fails.
   */
  SiteData signInAlone();

  default Optional<String> open(Tab tab, Page page) {
    return open(tab, page, Screen.DESKTOP);
  }

  /**
   * As {@link #open(Tab, Page, Screen)}, but throws {@link PageTrouble} when another page shows.
   */
  default void require(Tab tab, Page page, Screen screen) {
    Optional<String> obstacle = open(tab, page, screen);
    if (obstacle.isPresent()) {
      throw new PageTrouble(PageTrouble.Kind.REFUSED, obstacle.get());
    }
  }
}
