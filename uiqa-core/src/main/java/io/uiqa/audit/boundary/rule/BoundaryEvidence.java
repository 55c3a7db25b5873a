package io.uiqa.audit.boundary.rule;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.judge.CaseEvidence;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.DeclaredEndpoint.RateLimit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that the boundary audit saw of one operation or form. */
public record BoundaryEvidence(
    CaseSubject subject,
    SentCase valid,
    List<SentCase> trials,
    List<HiddenLimit> hidden,
    Optional<Walk> walk,
    Optional<Burst> burst)
    implements CaseEvidence {

  /**
   * A limit that nothing declares.
   *
   * @param first the value nearest to it that breaks the server
   * @param last its neighbour, which passes, in words
   */
  public record HiddenLimit(SentCase first, String last, boolean upper) {}

  /**
   * One page of a list.
   *
   * @param items their ids, or else their JSON
   */
  public record Page(SentCase trial, List<String> items, JsonNode answer) {}

  /**
   * A list in one large page, and in small ones.
   *
   * @param ended whether the small ones were read to their end
   */
  public record Walk(Page all, List<Page> pages, boolean ended) {}

  /**
   * Requests sent one after the other, once a whole window had passed.
   *
   * @param throttled whether the last was turned away with 429
   */
  public record Burst(SentCase last, RateLimit declared, int served, boolean throttled) {}

  Stream<SentCase> inFieldOf(SentCase trial) {
    return trials.stream().filter(other -> other.field().equals(trial.field()));
  }

  /** Whether its neighbour inside the same limit was accepted. */
  boolean passesInside(SentCase trial) {
    return beside(trial, -1).filter(SentCase::isAccepted).isPresent();
  }

  /** The trial that lies so many steps outside the same limit. */
  Optional<SentCase> beside(SentCase trial, int beyond) {
    return inFieldOf(trial)
        .filter(
            other ->
                other.variant().limit().equals(trial.variant().limit())
                    && other.variant().beyond() == beyond)
        .findFirst();
  }
}
