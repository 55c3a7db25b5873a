package io.uiqa.audit.onboarding.visit;

import io.uiqa.model.map.Page;
import io.uiqa.model.page.Screen;
import java.util.Locale;

/**
 * Somebody who opens a page for the first time.
 *
 * @param locale a language tag, or empty for the browser's own
 */
public record Newcomer(Page page, Device device, String locale) {
  /** What they come with. */
  public enum Device {
    DESKTOP(1280, 720),
    TABLET(820, 1180),
    PHONE(390, 844);

    private final int width;
    private final int height;

    Device(int width, int height) {
      this.width = width;
      this.height = height;
    }

    public Screen screen() {
      return new Screen(width, height, 1, this != DESKTOP);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Newcomer on(Device other) {
    return new Newcomer(page, other, locale);
  }

  public Newcomer speaking(String other) {
    return new Newcomer(page, device, other);
  }

  /** Such as {@code phone} or {@code desktop, de}. */
  public String circumstances() {
    return device
        + (locale.isEmpty() ? "" : ", " + locale)
        + (page.user().equals(Page.VISITOR) ? ", signed out" : "");
  }
}
