package io.uiqa.audit.shared.requests;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.Observations;
import io.uiqa.config.Setting;
import io.uiqa.model.experiment.Planned;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Requests;
import io.uiqa.model.wire.WireFormat;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an audit of requests has checked, and what it has left and why. */
public final class RequestCoverage {
  private final AuditContext context;
  private final Set<String> checked = new LinkedHashSet<>();
  private final List<NotChecked> notChecked;
  private boolean complete;

  public RequestCoverage(AuditContext context, Requests found) {
    this.context = context;
    this.notChecked = new ArrayList<>(found.notChecked());
    this.complete = found.complete();
  }

  /** The operations behind a place, with the others of their actions, which may share its cause. */
  public static List<Operation> behind(Occurrence place, List<Operation> all) {
    List<Action> actions =
        all.stream()
            .filter(one -> one.action().page().path().equals(place.page()))
            .filter(
                one ->
                    Stream.of(one.name(), WireFormat.unlabelled(one.name()))
                        .anyMatch(name -> name.equals(place.operation())))
            .map(Operation::action)
            .toList();
    return all.stream().filter(one -> actions.contains(one.action())).toList();
  }

  /** Notes a place that a replay has found no way to. */
  public void miss(Occurrence place) {
    leave(
        Objects.requireNonNullElse(place.operation(), "The form") + " on " + place.page(),
        "The page no longer offers it");
    complete = false;
  }

  public <T> List<T> capped(List<T> items, Setting<Integer> cap, Function<T, String> subject) {
    int most = context.settings().get(cap);
    items.stream()
        .skip(most)
        .forEach(item -> leave(subject.apply(item), "Past %s (%d)".formatted(cap.name(), most)));
    complete &= most == 0 || items.size() <= most;
    return items.stream().limit(most).toList();
  }

  /** Notes why an experiment has no result, if it has none. */
  public <R> Optional<R> resultOf(String subject, Planned<R> planned) {
    planned.trouble().ifPresent(trouble -> leave(subject, trouble.reason()));
    complete &= planned.trouble().isEmpty();
    return planned.result();
  }

  public void check(String subject, Action action, Optional<String> operation) {
    checked.add(subject);
    context.audited().action(action);
    operation.ifPresent(context.audited()::operation);
  }

  public void leave(String subject, String reason) {
    notChecked.add(new NotChecked(subject, reason));
  }

  public Observations with(List<Sighting> sightings) {
    return new Observations(List.copyOf(checked), List.copyOf(notChecked), complete, sightings);
  }
}
