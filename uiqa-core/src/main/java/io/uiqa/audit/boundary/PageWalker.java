package io.uiqa.audit.boundary;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.boundary.rule.BoundaryEvidence.Page;
import io.uiqa.audit.boundary.rule.BoundaryEvidence.Walk;
import io.uiqa.audit.shared.cases.judge.Paging;
import io.uiqa.audit.shared.cases.send.AppRecord;
import io.uiqa.audit.shared.cases.send.AppRecords;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.JsonRecords;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Range;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a list in one large page, and then in small ones. */
final class PageWalker {
  /** Enough for three small pages, the last of them short. */
  private static final int LEAST_ITEMS = 5;

  private static final int LARGE = 50;
  private static final int MOST_PAGES = 30;

  private final CaseSender sender;
  private final Slot position;
  private final Optional<Slot> size;

  private PageWalker(CaseSender sender, Slot position, Optional<Slot> size) {
    this.sender = sender;
    this.position = position;
    this.size = size;
  }

  /**
   * @param gaps is told why a list that has pages could not be walked
   */
  static Optional<Walk> walk(CaseSender sender, Consumer<String> gaps) {
    Optional<Slot> size = slot(sender, Paging::isSize);
    return slot(sender, Paging::isNumber)
        .or(() -> slot(sender, Paging::isOffset).filter(any -> size.isPresent()))
        .filter(
            any ->
                sender.subject().endpoint().reads()
                    && JsonRecords.list(Json.read(sender.valid().answer().body())).isArray())
        .flatMap(position -> new PageWalker(sender, position, size).withRecords(gaps));
  }

  private static Optional<Slot> slot(CaseSender sender, Predicate<String> name) {
    return sender.slots().stream()
        .filter(slot -> slot.textual() && slot.shape().isNumeric() && name.test(slot.key()))
        .findFirst();
  }

  private Optional<Walk> withRecords(Consumer<String> gaps) {
    AppRecords records = sender.data().records();
    List<AppRecord> added = new ArrayList<>();
    try {
      for (int have = page(OptionalInt.empty(), sizeNear(LARGE)).items().size();
          have < LEAST_ITEMS;
          have++) {
        records.create(sender.subject().endpoint().route()).ifPresent(added::add);
      }
      return pages(gaps);
    } finally {
      added.forEach(records::delete);
    }
  }

  private Optional<Walk> pages(Consumer<String> gaps) {
    Page all = page(OptionalInt.empty(), sizeNear(LARGE));
    int small = sizeNear(all.items().size() > 20 ? 7 : 2);
    int first = first(small);
    List<Page> pages = new ArrayList<>();
    boolean ended = false;
    while (!ended && pages.size() < MOST_PAGES) {
      Page page =
          page(
              OptionalInt.of(first + pages.size() * (Paging.isOffset(position.key()) ? small : 1)),
              small);
      if (page.trial().is(Reception.UNCLEAR)) {
        return Optional.empty();
      }
      // Past the end, some lists refuse, and some repeat their last page.
      ended =
          page.items().isEmpty()
              || (!pages.isEmpty() && page.items().equals(pages.get(pages.size() - 1).items()));
      if (!ended) {
        pages.add(page);
      }
    }
    if (!all.items().equals(page(OptionalInt.empty(), sizeNear(LARGE)).items())
        || Set.copyOf(all.items()).size() < all.items().size()) {
      gaps.accept(
          "Its pages were not compared, since its list changed meanwhile or its items look alike");
      return Optional.empty();
    }
    if (pages.isEmpty()
        || (pages.size() == 1
            && all.items().size() <= pages.get(0).items().size()
            && all.items().size() < LEAST_ITEMS)) {
      gaps.accept("Its pages were not compared, since it lists too few items");
      return Optional.empty();
    }
    return Optional.of(new Walk(all, List.copyOf(pages), ended));
  }

  /** Where nothing says whether pages count from 0 or from 1, page 0 tells. */
  private int first(int small) {
    Optional<BigDecimal> declared =
        new Range(position.shape())
            .first()
            .filter(least -> least.signum() >= 0)
            .or(() -> position.shape().number("default"));
    if (Paging.isOffset(position.key())
        || declared.filter(least -> least.signum() > 0).isPresent()) {
      return declared.map(BigDecimal::intValue).orElse(0);
    }
    List<String> zero = page(OptionalInt.of(0), small).items();
    return zero.isEmpty() || zero.equals(page(OptionalInt.of(1), small).items()) ? 1 : 0;
  }

  private int sizeNear(int wish) {
    return size.map(slot -> new Range(slot.shape()).near(BigDecimal.valueOf(wish)).intValue())
        .orElse(wish);
  }

  /** Without any filter that the valid request has. */
  private Page page(OptionalInt at, int count) {
    List<Slot.Edit> edits = new ArrayList<>();
    sender.slots().stream()
        .filter(slot -> slot.filled() && !slot.required())
        .forEach(slot -> edits.add(new Slot.Edit(slot.pointer(), Json.ABSENT)));
    Stream.concat(Stream.of(position), size.stream()).forEach(slot -> edits.addAll(slot.grafts()));
    if (at.isPresent() || position.required()) {
      edits.add(
          new Slot.Edit(
              position.pointer(), Json.NODES.numberNode(at.orElseGet(() -> first(count)))));
    }
    size.ifPresent(slot -> edits.add(new Slot.Edit(slot.pointer(), Json.NODES.numberNode(count))));
    String words = at.isPresent() ? position.key() + "=" + at.getAsInt() : "the whole list";
    SentCase trial =
        sender.run(
            RequestCase.whole(Kind.ORDINARY, Validity.OPEN, words, call -> call).after(edits));
    JsonNode answer = trial.isAccepted() ? Json.read(trial.answer().body()) : Json.ABSENT;
    return new Page(
        trial,
        JsonRecords.list(answer)
            .valueStream()
            .map(item -> JsonRecords.idOf(item, "id").orElse(item).toString())
            .toList(),
        answer);
  }
}
