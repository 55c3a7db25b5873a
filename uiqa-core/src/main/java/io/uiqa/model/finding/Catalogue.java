package io.uiqa.model.finding;

import java.util.List;
import java.util.Map;

/**
 * The error messages that an audit saw.
 *
 * @param pictures by the relative paths that the entries name
 */
public record Catalogue(List<CatalogueEntry> entries, Map<String, Picture> pictures) {
  public static final Catalogue EMPTY = new Catalogue(List.of(), Map.of());
}
