package io.uiqa.audit.boundary.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
import io.uiqa.audit.boundary.rule.BoundaryEvidence.Page;
import io.uiqa.audit.boundary.rule.BoundaryEvidence.Walk;
import io.uiqa.audit.shared.cases.judge.CaseFlaw;
import io.uiqa.audit.shared.cases.judge.CaseRule;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages of a list do not add up to the list. */
final class Pagination extends CaseRule<BoundaryEvidence> {
  private static final String TOTAL = "total|total(elements|count|items|results|records)";
  private static final String PAGES = "totalpages|pagecount|pages";
  private static final String LAST = "last|islast|islastpage";
  private static final String MORE = "hasnext|hasmore|hasnextpage";

  private record Fault(Page page, String words) {
    static Fault of(Page page, String predicate) {
      return new Fault(page, page.trial().describe() + predicate);
    }
  }

  Pagination() {
    super(
        "boundary/pagination",
        Severity.MAJOR,
        "Items are lost or repeated across pages, a page is wrongly called the last, or the totals"
            + " are wrong.",
        "Check the offset of the first page, sort by something unique, and round the number of"
            + " pages up.");
  }

  @Override
  public Stream<CaseFlaw> judge(BoundaryEvidence evidence) {
    String start = "In the pages of " + evidence.name() + ", ";
    return evidence
        .walk()
        .flatMap(walk -> repeated(walk).or(() -> lost(walk)).or(() -> miscounted(walk)))
        .map(fault -> found(evidence.name(), start + fault.words + ".", fault.page.trial()))
        .stream();
  }

  private static Optional<Fault> repeated(Walk walk) {
    Set<String> seen = new HashSet<>();
    return walk.pages().stream()
        .filter(page -> !page.items().stream().distinct().allMatch(seen::add))
        .findFirst()
        .map(page -> Fault.of(page, " repeats an item of an earlier page"));
  }

  private static Optional<Fault> lost(Walk walk) {
    Set<String> seen =
        walk.pages().stream().flatMap(page -> page.items().stream()).collect(Collectors.toSet());
    long lost = walk.all().items().stream().filter(item -> !seen.contains(item)).count();
    return Optional.of(
            new Fault(
                walk.pages().get(0),
                "%d of the %d items of one large page are on none of the small ones"
                    .formatted(lost, walk.all().items().size())))
        .filter(any -> lost > 0 && (walk.ended() || seen.size() >= 2 * walk.all().items().size()));
  }

  private static Optional<Fault> miscounted(Walk walk) {
    List<Page> pages = walk.pages();
    Optional<Page> early =
        pages.stream()
            .limit(pages.size() - 1L)
            .filter(page -> says(page, LAST, "true") || says(page, MORE, "false"))
            .findFirst();
    if (early.isPresent() || !walk.ended()) {
      return early.map(page -> Fault.of(page, " is called the last, and more follow"));
    }
    Page first = pages.get(0);
    int count = pages.stream().mapToInt(page -> page.items().size()).sum();
    String total = "the total is given as %s, and the pages hold %d items";
    String number = "the number of pages is given as %s, and there are %d";
    return misstated(first, TOTAL, count)
        .map(said -> total.formatted(said, count))
        .or(
            () ->
                misstated(first, PAGES, pages.size())
                    .map(said -> number.formatted(said, pages.size())))
        .map(words -> new Fault(first, words));
  }

  private static boolean says(Page page, String names, String value) {
    return member(page, names)
        .filter(flag -> flag.isBoolean() && flag.asText().equals(value))
        .isPresent();
  }

  private static Optional<JsonNode> misstated(Page page, String names, int real) {
    return member(page, names).filter(said -> said.isIntegralNumber() && said.asLong() != real);
  }

  /** At the top of the answer, or in one of its objects such as "meta". */
  private static Optional<JsonNode> member(Page page, String names) {
    return Stream.concat(
            Stream.of(page.answer()),
            page.answer().isObject() ? page.answer().valueStream() : Stream.of())
        .flatMap(JsonNode::propertyStream)
        .filter(entry -> entry.getKey().replace("_", "").toLowerCase(Locale.ROOT).matches(names))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
