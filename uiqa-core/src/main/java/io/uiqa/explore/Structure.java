package io.uiqa.explore;

import java.util.Set;

/**
 * The structure of a page, whatever its text and its data.
 *
 * @param parts hashes of which kinds of element stand in which
 * @param fields a hash of the labels of its fields and buttons
 */
record Structure(Set<Integer> parts, int fields) {
  private static final int FEW_PARTS = 3;

  /**
   * Whether one template could have drawn both. A record may have a badge or a list that another
   * lacks, but where each has a part of its own, they are two designs.
   */
  boolean isLike(Structure other) {
    Set<Integer> smaller = parts.size() <= other.parts.size() ? parts : other.parts;
    Set<Integer> larger = parts.size() <= other.parts.size() ? other.parts : parts;
    return fields == other.fields
        && larger.size() - smaller.size() <= Math.max(FEW_PARTS, larger.size() / 4)
        && larger.containsAll(smaller);
  }

  /**
   * Whether both could be one page, reached in two ways. One of them may keep a toast or an open
   * menu.
   */
  boolean resembles(Structure other) {
    long shared = parts.stream().filter(other.parts::contains).count();
    return fields == other.fields && 5 * shared >= 4L * Math.max(parts.size(), other.parts.size());
  }
}
