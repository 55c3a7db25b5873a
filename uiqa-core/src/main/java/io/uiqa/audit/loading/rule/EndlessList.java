package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.loading.evidence.Busy;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Moment;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.model.appearance.Appearance;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

final class EndlessList implements LoadingRule {
  private static final RuleDescription RULE =
      new RuleDescription(
          "loading/endless-list",
          Severity.MAJOR,
          "An infinite list that has run out keeps spinning or requesting. Minor when it just shows"
              + " no end.",
          "Stop asking after the last page, take the indicator away, and say that the list is"
              + " complete.");

  @Override
  public RuleDescription rule() {
    return RULE;
  }

  @Override
  public Optional<Flaw> judge(Reading reading, Limits limits) {
    return reading.evidence().listEnd().flatMap(list -> judge(reading, list));
  }

  private static Optional<Flaw> judge(Reading reading, Evidence.ListEnd list) {
    Moment end = list.end();
    String start = "The list that %s fills has run out".formatted(reading.operation().name());
    Set<String> known =
        reading.answered().waiting().seen().marks().stream()
            .map(Mark::identity)
            .collect(Collectors.toSet());
    List<Mark> spinning =
        end.onScreen(end.seen().marks()).stream()
            .filter(
                mark ->
                    known.contains(mark.identity())
                        && (Busy.isUnmistakable(mark)
                            || (Busy.insists(mark)
                                && reading.indicators().stream()
                                    .anyMatch(shown -> shown.identity().equals(mark.identity())))))
            .toList();
    if (list.keepsAsking()) {
      return Optional.of(Flaw.of(RULE, end, start + ", but the page keeps asking for more."));
    }
    if (!spinning.isEmpty()) {
      return Optional.of(
          Flaw.of(RULE, end, "%s, but %s stays.".formatted(start, Say.indicator(end, spinning)))
              .at(end.nameOf(spinning)));
    }
    // One request on scrolling may just be a section that loads late.
    return list.requests() < 2 || showsItsEnd(list)
        ? Optional.empty()
        : Optional.of(Flaw.of(RULE, end, start + ", and nothing says so.").minor());
  }

  /** Among the items, which repeat, an end notice is one of a kind. */
  private static boolean showsItsEnd(Evidence.ListEnd list) {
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
