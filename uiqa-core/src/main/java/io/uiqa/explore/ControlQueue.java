package io.uiqa.explore;

import io.uiqa.model.map.Offer;
import io.uiqa.model.map.Page;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.map.State;
import io.uiqa.model.safety.FormWords;
import io.uiqa.model.step.Verb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The tries that are still to be made, the most telling first, and each kind of control once. */
final class ControlQueue {
  /** Those that may lead to something new, and the rest. */
  enum Rank {
    /** It is known to lead on. */
    ONWARD,
    /** Forms, and the buttons that promise one. */
    FORMS,
    TELLING,
    ROUTINE,
    /** A field or a link, which is tried for the requests that it may cause. */
    FOR_REQUESTS
  }

  private static final int TRIES_PER_TRIAL = 6;

  /** As many that have done the same stand for the rest of their kind. */
  private static final int ALIKE = 2;

  private final int maxControls;
  private final Map<Rank, Map<State, Deque<PlannedUse>>> waiting = new EnumMap<>(Rank.class);
  private final Set<String> planned = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private final Map<String, String> scopes = new HashMap<>();
  private final Map<String, Integer> tried = new HashMap<>();
  private final Map<String, List<String>> effects = new HashMap<>();
  private final List<PlannedUse> beyondLimit = new ArrayList<>();

  /**
   * @param maxControls the most to try on one page
   */
  ControlQueue(int maxControls) {
    this.maxControls = maxControls;
  }

  /** Pages of one scope have the same controls, each with its own data. */
  void scope(Page page, String scope) {
    scopes.putIfAbsent(page.path(), scope);
  }

  /** Plans those of a state's controls that no earlier state had. */
  void plan(State state, List<Offer> offers) {
    Map<String, Integer> counts = new HashMap<>();
    Map<Offer, Integer> turns = new LinkedHashMap<>();
    for (Offer offer : offers) {
      if (planned.add(identityOf(offer, state.page()))) {
        turns.put(offer, counts.merge(kindOf(offer), 1, Integer::sum));
      }
    }
    // One of each component in turn, so that a limit drops repetitions first.
    turns.keySet().stream()
        .sorted(Comparator.comparing((Offer offer) -> !isSure(offer)).thenComparing(turns::get))
        .forEach(
            offer -> {
              Rank rank = rankOf(offer, turns.getOrDefault(offer, 1));
              boolean isFamiliar =
                  copies.merge(offer.identity(), 1, Integer::sum) > ALIKE
                      && state.page().isPlain()
                      && !state.page().named();
              add(
                  rank == Rank.TELLING && isFamiliar ? Rank.ROUTINE : rank,
                  PlannedUse.looking(state, offer));
            });
  }

  /**
   * A "Save" button does something else on each page, and a link, a header's button or one with the
   * same menu the same.
   */
  private String identityOf(Offer offer, Page page) {
    boolean shared =
        offer.framing()
            || offer.purpose() == Purpose.LINK
            || (offer.verb() == Verb.HOVER && !page.named())
            || (offer.certainty() > 0 && !offer.behind().isEmpty() && !page.named());
    return (shared ? "" : scopes.getOrDefault(page.path(), page.template()))
        + " "
        + offer.identity();
  }

  private static String kindOf(Offer offer) {
    return offer.verb() + " " + offer.purpose() + " " + offer.component() + offer.own();
  }

  private static boolean isSure(Offer offer) {
    return offer.purpose().sendsForm()
        || offer.verb() == Verb.SCROLL
        || offer.certainty() > 1
        || (offer.verb() == Verb.FILL && offer.acts());
  }

  private static Rank rankOf(Offer offer, int turn) {

    if (offer.own()) {
      return Rank.FORMS;
    }
    if (offer.verb() == Verb.FILL) {
      return rankOfField(offer, turn);
    }
    if (offer.purpose() == Purpose.LINK && offer.certainty() == 0 && !offer.acts()) {
      return Rank.FOR_REQUESTS;
    }
    boolean isButton = offer.verb() == Verb.CLICK;
    if (offer.purpose().sendsForm()
        ? !offer.fields().isEmpty()
        : isButton && turn <= ALIKE && FormWords.creates(offer.label())) {
      return Rank.FORMS;
    }
    return isSure(offer)
            || (isButton && (turn <= ALIKE || offer.framing()))
            || (offer.verb() == Verb.HOVER && offer.certainty() > 0)
        ? Rank.TELLING
        : Rank.ROUTINE;
  }

  /** One that sends itself is a form with no button. */
  private static Rank rankOfField(Offer field, int turn) {
    if (field.acts() && turn == 1) {
      return Rank.FORMS;
    }
    return field.acts() || field.certainty() > 0 ? Rank.TELLING : Rank.FOR_REQUESTS;
  }

  void add(Rank rank, PlannedUse next) {
    waiting
        .computeIfAbsent(rank, none -> new LinkedHashMap<>())
        .computeIfAbsent(next.state(), none -> new ArrayDeque<>())
        .add(next);
  }

  /** Takes back a try that was handed out and not made. */
  void putBack(PlannedUse next) {
    if (isCounted(next)) {
      tried.merge(next.state().page().path(), -1, Integer::sum);
    }
    add(isCounted(next) ? rankOf(next.offer(), 1) : Rank.ONWARD, next);
  }

  private static boolean isCounted(PlannedUse next) {
    return next.mode() == PlannedUse.Mode.LOOK && next.search().isEmpty();
  }

  /** Takes the next trials, each from another state. Those states then wait for their next turn. */
  List<ControlTrial> next(Rank rank, int most) {
    Map<State, Deque<PlannedUse>> states = waiting.getOrDefault(rank, new HashMap<>());
    List<ControlTrial> trials = new ArrayList<>();
    while (trials.size() < most && !states.isEmpty()) {
      State state = states.keySet().iterator().next();
      Deque<PlannedUse> own = Objects.requireNonNull(states.remove(state));
      List<PlannedUse> tries = take(own, rank);
      if (!tries.isEmpty()) {
        trials.add(new ControlTrial(state, tries));
      }
      if (!own.isEmpty()) {
        states.put(state, own);
      }
    }
    return trials;
  }

  private List<PlannedUse> take(Deque<PlannedUse> own, Rank rank) {
    List<PlannedUse> tries = new ArrayList<>();
    while (tries.size() < TRIES_PER_TRIAL && !own.isEmpty()) {
      PlannedUse next = own.remove();
      String page = next.state().page().path();
      if (isCounted(next) && rank != Rank.ONWARD && isForeseen(next)) {
        continue;
      }
      if (!isCounted(next)) {
        tries.add(next);
      } else if (tried.getOrDefault(page, 0) < maxControls) {
        tried.merge(page, 1, Integer::sum);
        tries.add(next);
      } else {
        beyondLimit.add(next);
      }
    }
    return tries;
  }

  /**
   * Notes what a control has done, in words that are equal for the same deed. Empty for nothing.
   */
  void note(PlannedUse made, String deed, boolean opens) {
    effects.computeIfAbsent(inList(made), none -> new ArrayList<>()).add(opens ? "" : deed);
    effects.computeIfAbsent(made.offer().identity(), none -> new ArrayList<>()).add("did " + deed);
  }

  private static String inList(PlannedUse next) {
    return next.state().page().path() + " " + kindOf(next.offer()) + next.offer().fields();
  }

  /** The rows of a list do the same, and so does a header that no markup tells to be one. */
  private boolean isForeseen(PlannedUse next) {
    return agree(inList(next))
        || (!next.state().page().named()
            && next.state().page().steps().isEmpty()
            && agree(next.offer().identity()));
  }

  private boolean agree(String kind) {
    List<String> earlier = effects.getOrDefault(kind, List.of());
    return earlier.size() >= ALIKE
        && !earlier.get(0).isEmpty()
        && earlier.stream().allMatch(earlier.get(0)::equals);
  }

  List<PlannedUse> beyondLimit() {
    return List.copyOf(beyondLimit);
  }

  /** Those up to a rank for which there has been no time. */
  List<PlannedUse> remaining(Rank last) {
    return waiting.entrySet().stream()
        .filter(ranked -> ranked.getKey().compareTo(last) <= 0)
        .flatMap(ranked -> ranked.getValue().values().stream())
        .flatMap(Deque::stream)
        .filter(next -> !isCounted(next) || !isForeseen(next))
        .toList();
  }
}
