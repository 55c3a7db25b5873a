package io.uiqa.model.safety;

import io.uiqa.config.Url;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A document or a route, and what has been touched on it. */
final class ShownPage {
  final int document;
  final Optional<Url> url;
  final Set<List<Object>> sentByItself = new HashSet<>();

  /** The fields of the forms that have come with the choices that uiqa had sent before. */
  final Set<List<String>> ownChoices = new HashSet<>();

  RecordOwner row = RecordOwner.NOBODY;
  boolean fromRow;
  boolean fresh;
  boolean edited;

  ShownPage(int document, Optional<Url> url) {
    this.document = document;
    this.url = url;
  }
}
