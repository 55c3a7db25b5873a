package io.uiqa.audit.loading.rule;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.requests.Busy;
import io.uiqa.audit.shared.requests.Moment;
import io.uiqa.model.appearance.Mark;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.map.Operation;
import io.uiqa.model.page.Ability;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.step.Element;
import io.uiqa.model.wire.WireFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Judges one operation. Each class of this package that extends it is a rule of the audit. */
public abstract class LoadingRule implements Rule<Loading, LoadingFlaw> {
  private final RuleDescription description;

  LoadingRule(String name, Severity severity, String explanation, String fix) {
    description = new RuleDescription("loading/" + name, severity, explanation, fix);
  }

  @Override
  public RuleDescription description() {
    return description;
  }

  @Override
  public Set<Ability> needs() {
    return Set.of(Ability.INTERCEPTION, Ability.EARLY_SCRIPTS);
  }

  @Override
  public Stream<LoadingFlaw> judge(Loading loading) {
    return loading.operation().navigates() && !judgesClassicPosts()
        ? Stream.empty()
        : flawOf(loading).map(flaw -> withCause(flaw, loading.operation())).stream();
  }

  private LoadingFlaw withCause(LoadingFlaw flaw, Operation operation) {
    return WireFormat.senderOf(operation.name())
        .filter(any -> blamesSender() && flaw.severity() == description.severity())
        .map(flaw::causedBy)
        .orElse(flaw);
  }

  /** Whether one handler for all of a framework's requests is the cure. */
  boolean blamesSender() {
    return false;
  }

  abstract Optional<LoadingFlaw> flawOf(Loading loading);

  /** The browser shows its own indicator for those. */
  boolean judgesClassicPosts() {
    return false;
  }

  LoadingFlaw flaw(Moment shown, String message) {
    return new LoadingFlaw(
        description, description.severity(), Optional.empty(), message, Optional.empty(), shown);
  }

  /** An indicator by its text, or else by its element. */
  static String indicator(Moment moment, List<Mark> marks) {
    return marks.stream()
        .filter(Busy::says)
        .findFirst()
        .map(mark -> '"' + mark.look() + '"')
        .or(() -> moment.nameOf(marks).map(Element::name))
        .orElse("the indicator");
  }

  static String time(long millis) {
    return millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
  }
}
