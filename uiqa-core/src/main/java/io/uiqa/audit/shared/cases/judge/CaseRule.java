package io.uiqa.audit.shared.cases.judge;

import io.uiqa.api.Severity;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.finding.RuleDescription;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.rule.Rule;
import io.uiqa.model.rule.Rules;
import java.util.List;

/** A rule of the negative or the boundary audit: a pure function of one subject's evidence. */
public abstract class CaseRule<E extends CaseEvidence> implements Rule<E, CaseFlaw> {
  private final RuleDescription description;

  protected CaseRule(String id, Severity severity, String explanation, String fix) {
    this.description = new RuleDescription(id, severity, explanation, fix);
  }

  /** The rules in the package of their evidence. */
  @SuppressWarnings("unchecked") // A package of rules has one type of evidence.
  public static <E extends CaseEvidence> List<CaseRule<E>> beside(Class<E> evidence) {
    return Rules.beside(evidence, (Class<CaseRule<E>>) (Class<?>) CaseRule.class);
  }

  @Override
  public final RuleDescription description() {
    return description;
  }

  /** A flaw of this rule's severity. Of those with one cause in one field, the first is kept. */
  protected final CaseFlaw found(String cause, String message, SentCase trial) {
    return new CaseFlaw(description.severity(), cause, message, trial);
  }

  /** Whether it holds operations against each other, so that a replay needs them all. */
  public boolean comparesOperations() {
    return false;
  }

  /** Has the last word once all operations are done. */
  public List<Sighting> settle(List<Sighting> all) {
    return all;
  }
}
