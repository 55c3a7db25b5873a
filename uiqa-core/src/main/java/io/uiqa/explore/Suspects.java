package io.uiqa.explore;

import io.uiqa.model.map.Page;
import io.uiqa.model.map.SuspectPage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The addresses that may be broken pages. */
final class Suspects {
  private final Map<String, SuspectPage> found = new LinkedHashMap<>();

  /** Of those whose addresses have failed, and whose links have worked all the same. */
  private final Set<String> documents = new HashSet<>();

  /** An address has answered. Other refusals than "not found" are meant. */
  void add(Lead lead, int status) {
    if (status >= 500 || status == 404 || status == 410) {
      addBlank(lead.page(false), lead.source());
    }
  }

  void addBlank(Page page, String source) {
    if (page.steps().isEmpty()) {
      found.putIfAbsent(page.path(), new SuspectPage(page, source));
    }
  }

  /** Its link works, so the app keeps that page in the session, as it does the page's like. */
  void clear(Lead lead) {
    if (found.containsKey(lead.page(false).path())) {
      documents.add(lead.address().url().path());
    }
  }

  List<SuspectPage> list() {
    return found.values().stream()
        .filter(one -> one.page().url().hasRoute() || !documents.contains(one.page().url().path()))
        .toList();
  }
}
