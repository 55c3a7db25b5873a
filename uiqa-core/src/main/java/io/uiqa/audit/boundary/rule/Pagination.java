package io.uiqa.audit.boundary.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.Severity;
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

  private record Fault(BoundaryEvidence.Page page, String words) {}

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
    return evidence
        .walk()
        .flatMap(walk -> repeated(walk).or(() -> lost(walk)).or(() -> miscounted(walk)))
        .stream()
        .map(
            fault ->
                found(
                    evidence.subject().name(),
                    "In the pages of %s, %s.".formatted(evidence.subject().name(), fault.words),
                    fault.page.trial()));
  }

  private static Optional<Fault> repeated(BoundaryEvidence.Walk walk) {
    Set<String> seen = new HashSet<>();
    return walk.pages().stream()
        .filter(page -> !page.items().stream().distinct().allMatch(seen::add))
        .findFirst()
        .map(
            page ->
                new Fault(page, page.trial().describe() + " repeats an item of an earlier page"));
  }

  private static Optional<Fault> lost(BoundaryEvidence.Walk walk) {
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

  private static Optional<Fault> miscounted(BoundaryEvidence.Walk walk) {
    List<BoundaryEvidence.Page> pages = walk.pages();
    Optional<BoundaryEvidence.Page> early =
        pages.stream()
            .limit(pages.size() - 1L)
            .filter(page -> says(page, LAST, "true") || says(page, MORE, "false"))
            .findFirst();
    if (early.isPresent() || !walk.ended()) {
      return early.map(
          page ->
              new Fault(page, page.trial().describe() + " is called the last, and more follow"));
    }
    BoundaryEvidence.Page first = pages.get(0);
    int count = pages.stream().mapToInt(page -> page.items().size()).sum();
    return figure(first, TOTAL)
        .filter(total -> total.asLong() != count)
        .map(
            total ->
                new Fault(
                    first,
                    "the total is given as %s, and the pages hold %d items"
                        .formatted(total.asText(), count)))
        .or(
            () ->
                figure(first, PAGES)
                    .filter(total -> total.asLong() != pages.size())
                    .map(
                        total ->
                            new Fault(
                                first,
                                "the number of pages is given as %s, and there are %d"
                                    .formatted(total.asText(), pages.size()))));
  }

  private static boolean says(BoundaryEvidence.Page page, String names, String value) {
    return member(page, names)
        .filter(flag -> flag.isBoolean() && flag.asText().equals(value))
        .isPresent();
  }

  private static Optional<JsonNode> figure(BoundaryEvidence.Page page, String names) {
    return member(page, names).filter(JsonNode::isIntegralNumber);
  }

  /** At the top of the answer, or in one of its objects such as "meta". */
  private static Optional<JsonNode> member(BoundaryEvidence.Page page, String names) {
    return Stream.concat(
            Stream.of(page.answer()),
            page.answer().isObject() ? page.answer().valueStream() : Stream.of())
        .flatMap(JsonNode::propertyStream)
        .filter(entry -> entry.getKey().replace("_", "").toLowerCase(Locale.ROOT).matches(names))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
