package io.uiqa.explore;

import io.uiqa.model.map.AppMap;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.Request;
import io.uiqa.model.step.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The records that the explorer has made, and which pages are there only because of them. */
final class CreatedRecords {
  private final List<AppMap.Creation> all = new ArrayList<>();

  /** What each one's form has sent. */
  private final List<String> contents = new ArrayList<>();

  /** By a page's path, the numbers of the records without which it would not be there. */
  private final Map<String, Set<Integer>> needed = new HashMap<>();

  /** Likewise, those of the records that it may list. */
  private final Map<String, Set<Integer>> listed = new HashMap<>();

  /**
   * @param listing the pages that may link to the record from now on
   * @param waiting the addresses that were known before it
   */
  void add(AppMap.Creation creation, Request sent, List<Page> listing, List<Lead> waiting) {
    waiting.forEach(this::noteWay);
    Set<Integer> chain = new HashSet<>(of(needed, creation.form().page().path()));
    chain.add(all.size());
    all.add(creation);
    contents.add(
        sent.body()
            + creation.step().fields().stream()
                .flatMap(step -> step.fields().stream())
                .map(Step::value)
                .toList());
    listing.forEach(page -> of(listed, page.path()).addAll(chain));
  }

  /** Notes what an address needs, unless that is known. */
  void noteWay(Lead lead) {
    String path = lead.page(false).path();
    if (needed.containsKey(path)) {
      return;
    }
    Set<Integer> own = of(needed, path);
    own.addAll(of(needed, lead.source()));
    OptionalInt owner =
        IntStream.range(0, all.size())
            .filter(at -> RecordAddresses.liesUnder(path, all.get(at).address()))
            .min();
    if (owner.isPresent()) {
      require(path, owner.getAsInt());
    } else if (!lead.inMenu() || lead.hasIds()) {
      own.addAll(of(listed, lead.source()));
    }
  }

  /**
   * Notes a page that steps lead to.
   *
   * @param sent whether they send a form, and so make their record themselves
   */
  void noteWay(Page page, Page from, boolean sent) {
    of(needed, page.path()).addAll(of(needed, from.path()));
    of(sent ? listed : needed, page.path()).addAll(of(listed, from.path()));
  }

  /**
   * A page that shows what was typed, as the results of a search may, looks different without it.
   */
  void noteContent(Page page, PageOutline outline) {
    IntStream.range(0, all.size())
        .filter(at -> outline.entered().stream().anyMatch(contents.get(at)::contains))
        .forEach(at -> require(page.path(), at));
  }

  private void require(String page, int number) {
    of(needed, page)
        .addAll(
            of(needed, all.get(number).form().page().path()).stream()
                .filter(earlier -> earlier < number)
                .toList());
    of(needed, page).add(number);
  }

  private static Set<Integer> of(Map<String, Set<Integer>> numbers, String page) {
    return numbers.computeIfAbsent(page, none -> new HashSet<>());
  }

  List<AppMap.Creation> list() {
    return IntStream.range(0, all.size()).mapToObj(this::withItsPages).toList();
  }

  private AppMap.Creation withItsPages(int number) {
    AppMap.Creation made = all.get(number);
    Set<String> pages =
        needed.keySet().stream()
            .filter(page -> of(needed, page).contains(number))
            .collect(Collectors.toUnmodifiableSet());
    return new AppMap.Creation(made.form(), made.request(), made.step(), pages);
  }
}
