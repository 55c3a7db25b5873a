package io.uiqa.audit.errors;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a page comes to show when nothing goes wrong.
 *
 * @param restless the elements whose text differs from one load to the next
 */
record Usual(Set<String> gists, Set<Integer> restless) {
  static final Usual NOTHING = new Usual(Set.of(), Set.of());

  Usual and(Collection<String> more) {
    return new Usual(
        Stream.concat(gists.stream(), more.stream()).collect(Collectors.toSet()), restless);
  }
}
