package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.RequestWriter;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Sends cases one after the other, to a record that no other lane touches. */
public final class CaseSequence implements AutoCloseable {
  static final String NO_OWN_RECORD =
      "It changes a record, uiqa could not create one of its own, and allowDestructive is not set";

  /** The cases whose values an app may store otherwise than it got them. */
  private static final Set<Kind> READ_BACK =
      Set.of(Kind.ORDINARY, Kind.NUMBER, Kind.TYPE_LIMIT, Kind.LENGTH, Kind.WIDE_LENGTH, Kind.DATE);

  private final CaseSubject subject;
  private final RecordChoice aim;
  private final TestData shop;
  private Optional<AppRecord> target = Optional.empty();
  private Optional<Submission> shown = Optional.empty();
  private boolean aimed;

  CaseSequence(CaseSubject subject, RecordChoice aim, TestData shop) {
    this.subject = subject;
    this.aim = aim;
    this.shop = shop;
  }

  /** The record that the next case goes to. */
  public Optional<AppRecord> target() {
    if (!aimed) {
      aimed = true;
      target = aim.take();
      look();
    }
    return target;
  }

  private void look() {
    boolean needed = aim.effect() == RecordChoice.Effect.UPDATES || aim.isVersioned();
    shown = target.filter(item -> needed).flatMap(shop.records()::fetch);
  }

  /** Reads the record again, and gives its version. Empty when it shows none. */
  public String version() {
    target();
    look();
    return aim.versionOf(shown);
  }

  /** The input of a case. It is a new tree. */
  public JsonNode inputOf(JsonNode template, RequestCase tried, long turn) {
    JsonNode input = Fresh.draw(template, turn);
    target().ifPresent(item -> aim.direct(input, item, shown));
    tried.edits().forEach(edit -> Json.put(input, edit.pointer(), Fresh.draw(edit.value(), turn)));
    return input;
  }

  /** Sends an input as it is, with no second try. Several threads may do so at once. */
  public Submission send(JsonNode input, RequestCase tried) {
    Channel channel = subject.channel();
    Call call =
        tried
            .tamper()
            .apply(
                RequestWriter.call(subject.endpoint(), channel.dress(input))
                    .as(channel.credentials()));
    boolean own = target.filter(AppRecord::own).isPresent();
    if (aim.needsOwn() && !own && !shop.allowsDestructive()) {
      return Submission.of(call, Answer.none(Answer.Fate.NOT_SENT, NO_OWN_RECORD, Duration.ZERO));
    }
    return channel.send(call, own);
  }

  /** Sends a case, reads the record back, and removes what the case has added. */
  SentCase run(JsonNode input, RequestCase tried, Validity expectation) {
    JsonNode before = RecordChoice.recordIn(shown);
    Submission sent = shop.patiently(() -> send(input, tried));
    JsonNode after = Json.ABSENT;
    switch (aim.effect()) {
      case ADDS -> {
        Optional<AppRecord> added = addedBy(input, sent, tried.kind());
        if (READ_BACK.contains(tried.kind()) && sent.is(Reception.ACCEPTED)) {
          after =
              added
                  .map(shop.records()::read)
                  .filter(JsonNode::isObject)
                  .orElseGet(() -> RecordChoice.recordIn(Optional.of(sent)));
        }
        added.ifPresent(shop.records()::delete);
      }
      case UPDATES -> {
        look();
        after = target.filter(aim::isAt).isPresent() ? RecordChoice.recordIn(shown) : Json.ABSENT;
        // A record that holds an invalid value may fail whatever comes next.
        if (sent.is(Reception.ACCEPTED) && expectation == Validity.INVALID) {
          close();
        }
      }
      case CONSUMES -> {
        if (!sent.is(Reception.REFUSED)) {
          close();
        }
      }
      case READS -> {}
    }
    return new SentCase(tried, expectation, input, sent, before, after, Optional.empty());
  }

  /** The record that an accepted request has added. */
  public Optional<AppRecord> addedBy(JsonNode input, Submission sent, Kind kind) {
    return sent.is(Reception.ACCEPTED) && subject.origin() == CaseSubject.Origin.DECLARED
        ? shop.records().addedBy(subject.endpoint(), input, sent, kind)
        : Optional.empty();
  }

  /** Deletes its record. A later case gets a new one. */
  @Override
  public void close() {
    target.ifPresent(shop.records()::delete);
    target = Optional.empty();
    shown = Optional.empty();
    aimed = false;
  }
}
