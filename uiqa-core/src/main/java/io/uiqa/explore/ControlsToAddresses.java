package io.uiqa.explore;

import io.uiqa.config.PageName;
import io.uiqa.model.map.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The controls that lead to addresses. Where an address alone does not show what its control does,
 * as in an app that keeps its pages in the session, the control is used.
 */
final class ControlsToAddresses {
  /**
   * After as many clicks that led nowhere new, the other links to a document are taken to do the
   * same.
   */
  private static final int MOST_IN_VAIN = 8;

  private final ControlQueue agenda;
  private final Map<String, PlannedUse> ways = new HashMap<>();
  private final Map<String, List<UseEffect>> seen = new HashMap<>();
  private final Set<String> doubted = new HashSet<>();
  private final Set<String> followed = new HashSet<>();
  private final Map<PlannedUse, Lead> leads = new HashMap<>();
  private final Map<String, Integer> inVain = new HashMap<>();
  private final Set<String> services = new HashSet<>();

  ControlsToAddresses(ControlQueue agenda) {
    this.agenda = agenda;
  }

  void add(Lead lead, PlannedUse way) {
    ways.putIfAbsent(lead.id(), way);
    if (doubted.contains(lead.id())) {
      follow(lead, way);
    }
  }

  /** The address has failed, or shown a known page. Its link may only come into sight later. */
  void doubt(Lead lead) {
    doubted.add(lead.id());
    PlannedUse way = ways.get(lead.id());
    if (way != null) {
      follow(lead, way);
    }
  }

  /** Plans to use the control, unless its like has been. Gives whether it is planned now. */
  boolean follow(Lead lead, PlannedUse way) {
    boolean isPlainLink =
        !way.offer().scripted()
            && lead.address().url().query().isEmpty()
            && way.state().page().isPlain();
    boolean isAnchor = way.offer().destination().startsWith("#");
    if (isPlainLink
        || isAnchor
        || inVain.getOrDefault(lead.address().document(), 0) >= MOST_IN_VAIN
        || !isFirst(lead, way)) {
      return false;
    }
    PlannedUse following = way.in(PlannedUse.Mode.FOLLOW);
    leads.put(following, lead);
    agenda.add(ControlQueue.Rank.ONWARD, following);
    return true;
  }

  /** Whether a user who follows its link opens just that address, with no script and no flow. */
  boolean isOpenedAsItIs(Lead lead) {
    PlannedUse way = ways.get(lead.id());
    return way == null
        ? !lead.source().contains(PageName.AFTER) && !lead.source().contains(PageName.JOURNEY)
        : !way.offer().scripted() && way.state().page().steps().isEmpty();
  }

  /** A control may give another address each time, and many controls one. */
  private boolean isFirst(Lead lead, PlannedUse way) {
    String label = way.offer().label();
    boolean byControl =
        label.isEmpty()
            || followed.add(
                String.join(
                    " ",
                    way.state().page().path(),
                    label,
                    lead.address().document(),
                    way.search().orElse("-")));
    return followed.add(lead.user() + lead.template().replaceAll("\\d+", "0") + way.search())
        && byControl;
  }

  /** The address for which a control was followed. */
  Optional<Lead> leadOf(PlannedUse following) {
    return Optional.ofNullable(leads.get(following));
  }

  void ledNowhere(PlannedUse following) {
    leadOf(following).ifPresent(lead -> inVain.merge(lead.address().document(), 1, Integer::sum));
  }

  /** Keeps what a control has led to, until it is known whether the address shows the same. */
  boolean expect(Lead lead, UseEffect effect) {
    return !doubted.contains(lead.id())
        && seen.computeIfAbsent(lead.id(), none -> new ArrayList<>()).add(effect);
  }

  /** The address is known not to show what its control does. */
  void markDoubted(Lead lead) {
    doubted.add(lead.id());
  }

  List<UseEffect> takeExpected(Lead lead) {
    return Objects.requireNonNullElse(seen.remove(lead.id()), List.of());
  }

  /**
   * Notes a page of the sign-in service, whose links lie outside the base URL, or the address of
   * its form.
   */
  void addService(String name) {
    services.add(name);
  }

  /** Whether a control on this page that leads to this address is a way to the sign-in service. */
  boolean leadsToService(Page from, Address to) {
    return services.contains(from.path()) || services.contains(to.place());
  }

  boolean leadsToService(PlannedUse following) {
    return leadOf(following)
        .filter(lead -> leadsToService(following.state().page(), lead.address()))
        .isPresent();
  }
}
