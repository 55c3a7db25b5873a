package io.uiqa.audit.shared.cases;

import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the cases first that most often show a fault, for a run that may not get to all. */
final class CaseRanking {
  /** They follow the values that lie one step outside a limit. */
  private static final List<Kind> TELLING =
      List.of(
          Kind.CREDENTIALS,
          Kind.OTHER_USER,
          Kind.UNKNOWN_ID,
          Kind.UNKNOWN_WORD,
          Kind.OVERLONG,
          Kind.OUT_OF_RANGE,
          Kind.MARKUP,
          Kind.ABSENT,
          Kind.LENGTH,
          Kind.FORMAT,
          Kind.UNKNOWN_OPTION,
          Kind.SQL,
          Kind.NUMBER,
          Kind.WRONG_TYPE,
          Kind.NULL);

  private CaseRanking() {}

  /** The best case of each field, then the second best of each, and so on. Huge ones come last. */
  static List<RequestCase> of(List<RequestCase> cases) {
    record Ranked(RequestCase tried, int round) {}
    Map<String, Integer> rounds = new HashMap<>();
    List<Ranked> ranked = new ArrayList<>();
    for (RequestCase one :
        cases.stream().sorted(Comparator.comparing(CaseRanking::rankOf)).toList()) {
      ranked.add(
          new Ranked(
              one,
              one.kind() == Kind.OVERSIZED
                  ? Integer.MAX_VALUE
                  : rounds.merge(one.field(), 1, Integer::sum)));
    }
    return ranked.stream().sorted(Comparator.comparing(Ranked::round)).map(Ranked::tried).toList();
  }

  private static int rankOf(RequestCase tried) {
    if (tried.variant().beyond() == 1) {
      return -1;
    }
    int rank = TELLING.indexOf(isLargest(tried) ? Kind.LENGTH : tried.kind());
    return rank < 0 || tried.variant().beyond() > 1 ? TELLING.size() : rank;
  }

  /**
   * The largest number that a parser lets pass overflows a column or a product, as a long text
   * does.
   */
  private static boolean isLargest(RequestCase tried) {
    boolean whole = tried.slot().filter(slot -> slot.shape().is("integer")).isPresent();
    return tried.kind() == Kind.TYPE_LIMIT
        && tried.variant().expectation() != Validity.INVALID
        && tried.variant().value().doubleValue() == (whole ? Integer.MAX_VALUE : Double.MAX_VALUE);
  }
}
