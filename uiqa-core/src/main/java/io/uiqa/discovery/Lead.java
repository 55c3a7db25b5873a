package io.uiqa.discovery;

import java.util.List;

/**
 * An address that may be a page.
 *
 * @param source the page or file that names it; empty for where the crawl starts
 * @param families those of the address; empty for one that a menu names, as that is no record
 */
record Lead(Address address, String source, String template, List<String> families) {
  static Lead of(Address address, String source, boolean inMenu) {
    return new Lead(address, source, address.template(), inMenu ? List.of() : address.families());
  }
}
