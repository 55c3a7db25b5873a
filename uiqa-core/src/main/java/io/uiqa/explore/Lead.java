package io.uiqa.explore;

import io.uiqa.model.map.Page;
import java.util.List;
import java.util.Optional;

/**
 * An address that may be a page.
 *
 * @param source the page or file that names it; empty for where exploring starts
 * @param user as {@link Page#user}
 * @param inMenu whether a menu names it, so that it is no record
 * @param families the groups of addresses that it would belong to if a part of it were data
 * @param trail the pages before it
 */
record Lead(
    Address address,
    String source,
    String user,
    boolean inMenu,
    String template,
    List<String> families,
    Trail trail) {
  /**
   * The last pages on the way to an address, as far as they had one structure.
   *
   * @param length how many those were
   */
  record Trail(Optional<Structure> shape, int length) {
    static final Trail NONE = new Trail(Optional.empty(), 0);

    Trail through(Structure next) {
      return new Trail(Optional.of(next), shape.filter(next::equals).isPresent() ? length + 1 : 1);
    }
  }

  static Lead of(Address address, String source, String user, boolean inMenu, Trail trail) {
    return new Lead(address, source, user, inMenu, address.template(), address.families(), trail);
  }

  static Lead start(Address address, String user) {
    return of(address, "", user, true, Trail.NONE);
  }

  /** Where it has turned out to lead. */
  Lead to(Address other) {
    return of(other, source, user, inMenu, trail);
  }

  boolean isStart() {
    return source.isEmpty();
  }

  boolean hasIds() {
    return !template.equals(address.key());
  }

  /** Equal for all spellings of one address that one user opens. */
  String id() {
    return user + " " + address.key();
  }

  Page page(boolean named) {
    return new Page(address.path(), address.url(), template, named).as(user);
  }
}
