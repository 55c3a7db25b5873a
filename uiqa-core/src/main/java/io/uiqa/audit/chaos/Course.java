package io.uiqa.audit.chaos;

import io.uiqa.audit.Screens;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Screen;

/** Where moves start from: a page, freshly loaded on a screen. */
record Course(Page page, Screen screen) {
  String screenName() {
    return Screens.nameOf(screen);
  }

  @Override
  public String toString() {
    return page.path() + (screen.touch() ? " on the phone" : "");
  }
}
