package io.uiqa.audit.shared.probe;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.endpoint.Wire;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Call;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Sends cases one after the other, to a record that no other lane touches. */
public final class Lane implements AutoCloseable {
  static final String NO_OWN_RECORD =
      "It changes a record, uiqa could not create one of its own, and allowDestructive is not set";

  /** The cases whose values an app may store otherwise than it got them. */
  private static final Set<Kind> READ_BACK =
      Set.of(Kind.ORDINARY, Kind.NUMBER, Kind.TYPE_LIMIT, Kind.LENGTH, Kind.WIDE_LENGTH, Kind.DATE);

  private final Subject subject;
  private final Aim aim;
  private final Workshop shop;
  private Optional<Item> target = Optional.empty();
  private Optional<Sent> shown = Optional.empty();
  private boolean aimed;

  Lane(Subject subject, Aim aim, Workshop shop) {
    this.subject = subject;
    this.aim = aim;
    this.shop = shop;
  }

  /** The record that the next case goes to. */
  public Optional<Item> target() {
    if (!aimed) {
      aimed = true;
      target = aim.take();
      look();
    }
    return target;
  }

  private void look() {
    boolean needed = aim.effect() == Aim.Effect.UPDATES || aim.isVersioned();
    shown = target.filter(item -> needed).flatMap(shop.records()::fetch);
  }

  /** Reads the record again, and gives its version. Empty when it shows none. */
  public String version() {
    target();
    look();
    return aim.versionOf(shown);
  }

  /** The input of a case. It is a new tree. */
  public JsonNode inputOf(JsonNode template, Case tried, long turn) {
    JsonNode input = Fresh.draw(template, turn);
    target().ifPresent(item -> aim.direct(input, item, shown));
    tried.edits().forEach(edit -> Json.put(input, edit.pointer(), Fresh.draw(edit.value(), turn)));
    return input;
  }

  /** Sends an input as it is, with no second try. Several threads may do so at once. */
  public Sent send(JsonNode input, Case tried) {
    Channel channel = subject.channel();
    Call call =
        tried
            .tamper()
            .apply(Wire.call(subject.endpoint(), channel.dress(input)).as(channel.credentials()));
    boolean own = target.filter(Item::own).isPresent();
    if (aim.needsOwn() && !own && !shop.allowsDestructive()) {
      return Sent.of(call, Answer.none(Answer.Fate.NOT_SENT, NO_OWN_RECORD, Duration.ZERO));
    }
    return channel.send(call, own);
  }

  /** Sends a case, reads the record back, and removes what the case has added. */
  Trial run(JsonNode input, Case tried, Expectation expectation) {
    JsonNode before = Aim.recordIn(shown);
    Sent sent = shop.patiently(() -> send(input, tried));
    JsonNode after = Json.ABSENT;
    switch (aim.effect()) {
      case ADDS -> {
        Optional<Item> added = addedBy(input, sent, tried.kind());
        if (READ_BACK.contains(tried.kind()) && sent.is(Outcome.ACCEPTED)) {
          after =
              added
                  .map(shop.records()::read)
                  .filter(JsonNode::isObject)
                  .orElseGet(() -> Aim.recordIn(Optional.of(sent)));
        }
        added.ifPresent(shop.records()::delete);
      }
      case UPDATES -> {
        look();
        after = target.filter(aim::isAt).isPresent() ? Aim.recordIn(shown) : Json.ABSENT;
        // A record that holds an invalid value may fail whatever comes next.
        if (sent.is(Outcome.ACCEPTED) && expectation == Expectation.INVALID) {
          close();
        }
      }
      case CONSUMES -> {
        if (!sent.is(Outcome.REFUSED)) {
          close();
        }
      }
      case READS -> {}
    }
    return new Trial(tried, expectation, input, sent, before, after, Optional.empty());
  }

  /** The record that an accepted request has added. */
  public Optional<Item> addedBy(JsonNode input, Sent sent, Kind kind) {
    return sent.is(Outcome.ACCEPTED) && subject.origin() == Subject.Origin.DECLARED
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
