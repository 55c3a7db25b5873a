package io.uiqa.audit.chaos;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.chaos.evidence.Control;
import io.uiqa.audit.chaos.rule.Rules;
import io.uiqa.config.Setting;
import io.uiqa.config.Url;
import io.uiqa.driver.Hand;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import io.uiqa.model.safety.Safety;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** What all players of one run share: the app, the tabs, and the rules. */
final class Stage implements AutoCloseable {
  private final AuditContext context;
  private final Rules rules;
  private final RequestNames names;
  private final Queue<Hand> idle = new ConcurrentLinkedQueue<>();
  private final Map<String, Boolean> allowed = new ConcurrentHashMap<>();
  private final Set<NotChecked> gaps = ConcurrentHashMap.newKeySet();

  /** The app may have kept the markers of earlier runs, so no number is used twice. */
  private final AtomicLong marks = new AtomicLong(System.currentTimeMillis() * 100);

  private volatile boolean complete = true;

  Stage(AuditContext context) {
    this.context = context;
    this.rules =
        new Rules(ChaosSettings.limits(context.settings(), context.safety()), context.gate()::isOn);
    this.names = new RequestNames(context.base(), Set.of());
  }

  AuditContext context() {
    return context;
  }

  <T> T get(Setting<T> setting) {
    return context.settings().get(setting);
  }

  Rules rules() {
    return rules;
  }

  RequestNames names() {
    return names;
  }

  long nextMark() {
    return marks.incrementAndGet();
  }

  Hand borrow() {
    Hand hand = idle.poll();
    return hand == null || !hand.isAlive()
        ? context.tabs().newHand(get(ChaosSettings.FROZEN_AFTER))
        : hand;
  }

  void giveBack(Hand hand) {
    idle.add(hand);
  }

  /** Whether a control may be used. One that may not is listed as not checked. */
  boolean allows(Control control) {
    return !control.barred()
        && allowed.computeIfAbsent(
            control.kind() + control.label() + control.icon() + control.destination(),
            any -> {
              Optional<String> objection = objectionTo(control);
              String name = control.label().isEmpty() ? control.component() : control.label();
              objection.ifPresent(reason -> leaveOut("The control \"" + name + "\"", reason));
              return objection.isEmpty();
            });
  }

  private Optional<String> objectionTo(Control control) {
    Safety safety = context.safety();
    if (control.isField()) {
      return safety
          .objectionToControl(control.label())
          .filter(any -> safety.avoids(control.label()));
    }
    // A client-side route sends no request that the guard could refuse.
    return safety
        .objectionToControl(control.label())
        .or(() -> safety.objectionToControl(control.icon()))
        .or(
            () ->
                Url.parse(control.destination())
                    .flatMap(url -> safety.objection(Request.get(url, Request.Kind.PAGE))));
  }

  void leaveOut(String subject, String reason) {
    gaps.add(new NotChecked(subject, reason));
  }

  /** As {@link #leaveOut}, for what a limit or a fault has cut short. */
  void cutShort(String subject, String reason) {
    leaveOut(subject, reason);
    complete = false;
  }

  boolean isComplete() {
    return complete;
  }

  List<NotChecked> gaps() {
    return gaps.stream()
        .sorted(Comparator.comparing(NotChecked::subject).thenComparing(NotChecked::reason))
        .toList();
  }

  @Override
  public void close() {
    idle.forEach(Hand::close);
  }
}
