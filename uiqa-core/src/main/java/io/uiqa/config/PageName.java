package io.uiqa.config;

import org.apache.commons.lang3.StringUtils;

/**
 * Names a page that its address alone does not reach: the address to open, and then how to go on,
 * as in {@code /cart#journey=pay}, {@code /cart#after=check-out} and {@code /join#as=visitor}.
 */
public final class PageName {
  public static final String JOURNEY = "#journey=";
  public static final String AFTER = "#after=";
  public static final String AS = "#as=";

  private PageName() {}

  public static String addressOf(String name) {
    int mark = StringUtils.indexOfAny(name, JOURNEY, AFTER, AS);
    return mark < 0 ? name : name.substring(0, mark);
  }

  public static boolean isAddress(String name) {
    return addressOf(name).equals(name);
  }
}
