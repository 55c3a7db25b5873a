package io.uiqa.driver.cdp;

import java.util.Locale;
import java.util.Map;

/** What the user has set in the browser. It holds until the tab goes back to its pool. */
public final class Preferences {
  private final TabSession session;
  private boolean speaks;

  Preferences(TabSession session) {
    this.session = session;
  }

  /**
   * Sets {@code Accept-Language}, {@code navigator.languages} and the locale of {@code Intl} for
   * the pages that follow. {@link Locale#ROOT} gives the browser's own back.
   */
  public void speak(Locale locale) {
    speaks = !locale.getLanguage().isEmpty();
    String tag = speaks ? locale.toLanguageTag() : "";
    String accepted = tag.equals(locale.getLanguage()) ? tag : tag + "," + locale.getLanguage();
    // An empty user agent leaves that header and its client hints as they are.
    session.send(
        "Emulation.setUserAgentOverride", Map.of("userAgent", "", "acceptLanguage", accepted));
    session.send("Emulation.setLocaleOverride", Map.of("locale", tag.replace('-', '_')));
  }

  void restore() {
    if (speaks) {
      speak(Locale.ROOT);
    }
  }
}
