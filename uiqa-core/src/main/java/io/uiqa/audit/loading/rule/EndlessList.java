package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class EndlessList extends LoadingRule {

  EndlessList() {
    super(
        "endless-list",
        Severity.MAJOR,
        "An infinite list that has run out keeps spinning or requesting. Minor when it just shows"
            + " no end.",
        "Stop asking after the last page, take the indicator away, and say that the list is"
            + " complete.");
  }

  @Override
  Optional<LoadingFlaw> flawOf(Loading loading) {
    return loading.further().listEnd().flatMap(list -> judge(loading, list));
  }

  private Optional<LoadingFlaw> judge(Loading loading, LoadingEvidence.ListEnd list) {
    Moment end = list.end();
    String start = "The list that %s fills has run out".formatted(loading.operation().name());
    Set<String> known =
        loading.answered().waiting().seen().marks().stream()
            .map(Mark::identity)
            .collect(Collectors.toSet());
    List<Mark> spinning =
        end.onScreen(end.seen().marks()).stream()
            .filter(
                mark ->
                    known.contains(mark.identity())
                        && (Busy.isUnmistakable(mark)
                            || (Busy.insists(mark)
                                && loading.indicators().stream()
                                    .anyMatch(shown -> shown.identity().equals(mark.identity())))))
            .toList();
    if (list.keepsAsking()) {
      return Optional.of(flaw(end, start + ", but the page keeps asking for more."));
    }
    if (!spinning.isEmpty()) {
      return Optional.of(
          flaw(end, "%s, but %s stays.".formatted(start, indicator(end, spinning)))
              .at(end.nameOf(spinning)));
    }
    // One request on scrolling may just be a section that loads late.
    return list.requests() < 2 || showsItsEnd(list)
        ? Optional.empty()
        : Optional.of(flaw(end, start + ", and nothing says so.").minor());
  }

  /** Among the items, which repeat, an end notice is one of a kind. */
  private static boolean showsItsEnd(LoadingEvidence.ListEnd list) {
    Appearance seen = list.end().seen();
    return seen.without(list.start().seen()).stream()
        .filter(Mark::isText)
        .collect(
            Collectors.groupingBy(
                mark ->
                    seen.lineage(mark.key()).stream().limit(3).map(Appearance.Node::kind).toList()))
        .values()
        .stream()
        .anyMatch(alike -> alike.size() == 1 && seen.isOnScreen(alike.get(0)));
  }
}
