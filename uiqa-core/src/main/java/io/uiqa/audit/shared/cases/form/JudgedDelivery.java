package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.input.FormField;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.model.network.Call;
import io.uiqa.model.wire.PageUpdate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** One way to send a form, with all that has been learnt about how to read what comes of it. */
final class JudgedDelivery {
  private final Delivery delivery;
  private final CapturedRequest capture;
  private final FieldMapping mapping;
  private final ReceptionReader reader;
  private final Deque<FormAnswer> latest = new ArrayDeque<>();
  private boolean readsBack;
  private boolean hasLearnt;

  /** Whether an answer that is data has refused a case, or has told of a new record. */
  private boolean dataTells;

  /** The status of the valid request, where its answer is data. */
  private int dataStatus;

  private int validStatus;

  JudgedDelivery(Delivery delivery, CapturedRequest capture, FieldMapping mapping) {
    this.delivery = delivery;
    this.capture = capture;
    this.mapping = mapping;
    this.reader = new ReceptionReader(Delivered.routeOf(capture.page()), !capture.stores());
  }

  synchronized Submission send(JsonNode input, String field, Call call, boolean own) {
    Delivered got = delivery.deliver(input, call, own);
    Submission plain = Submission.of(got.call(), got.answer());
    Optional<String> failure = got.update().flatMap(PageUpdate::failure);
    if (failure.isPresent()) {
      return new Submission(got.call(), got.answer(), Reception.BROKE, failure.get(), "");
    }
    if (got.change().isEmpty() || plain.isBroken()) {
      return byStatus(plain, input, field);
    }
    Delivered.Change change = got.change().get();
    FormAnswer seen =
        new FormAnswer(
            AnswerPage.of(change.before(), "", capture.fields()),
            AnswerPage.of(change.after(), change.route(), capture.fields()),
            mapping.textsIn(input),
            Optional.empty());
    List<String> complaints = reader.complaints(seen);
    boolean refused = plain.isRefused() || got.update().filter(PageUpdate::refused).isPresent();
    FormAnswer answer = readsBack && !refused && complaints.isEmpty() ? seen.with(later()) : seen;
    latest.addLast(answer);
    if (latest.size() > 2) {
      latest.removeFirst();
    }
    Reception outcome = refused ? reader.noteRefusal(field) : reader.judge(answer, field);
    boolean isSilent = outcome == Reception.REFUSED && !refused && answer.news().isEmpty();
    String said =
        complaints.isEmpty() && !isSilent ? answer.page().text() : String.join("\n", complaints);
    return new Submission(
        got.call(),
        got.answer(),
        outcome,
        change.route().isEmpty() ? said : "Redirects to " + change.route() + ". " + said,
        change.after());
  }

  /** A server that answers 200 to everything has not shown that it takes anything. */
  private Submission byStatus(Submission sent, JsonNode input, String field) {
    latest.clear();
    if (sent.isRefused() && sent.status() > 0) {
      reader.noteRefusal(field);
      dataTells |= dataStatus > 0;
    } else if (sent.isAccepted()) {
      dataTells |=
          sent.status() == 201
              || Fresh.tagsIn(String.join(" ", mapping.textsIn(input).values())).stream()
                  .anyMatch(sent.said()::contains);
    }
    return sent.isAccepted() && isBlind() ? sent.as(Reception.UNCLEAR) : sent;
  }

  private AnswerPage later() {
    return AnswerPage.of(delivery.reopen(), "", capture.fields());
  }

  /** Takes the last two submissions for valid ones. Gives whether they have ended alike. */
  synchronized boolean learn(int status) {
    validStatus = status;
    dataStatus = latest.isEmpty() ? status : 0;
    if (latest.isEmpty() || !capture.stores()) {
      hasLearnt = true;
      return true;
    }
    FormAnswer last = latest.getLast();
    if (last.shown().isEmpty() && !latest.getFirst().shown().isEmpty()) {
      return false;
    }
    if (last.shown().isEmpty() && !last.marked().isEmpty()) {
      last = last.with(later());
      readsBack = !last.shown().isEmpty();
    }
    hasLearnt = reader.learn(latest.getFirst(), last);
    return hasLearnt;
  }

  synchronized boolean isProven() {
    return dataTells || reader.isProven();
  }

  /** Whether valid input gets an answer of which nobody knows what it means. */
  synchronized boolean isBlind() {
    return hasLearnt && !isProven();
  }

  /** Whether valid input gets the same answer this way as it does that way. */
  synchronized boolean agreesWith(JudgedDelivery page) {
    return dataStatus > 0 ? dataStatus == page.validStatus : reader.agreesWith(page.reader);
  }

  /** What the last refusal has said of each field, by the field's place in an input. */
  synchronized Map<JsonPointer, String> objections(Submission refusal) {
    Optional<FormAnswer> answer = Optional.ofNullable(latest.peekLast());
    List<String> complaints =
        answer.map(reader::complaints).orElseGet(() -> List.of(refusal.said()));
    // A list of messages is marked as well as its items.
    List<String> single =
        complaints.stream()
            .filter(one -> complaints.stream().filter(one::contains).count() < 3)
            .toList();
    Map<String, String> neighbours =
        answer.map(known -> known.page().neighbours()).orElse(Map.of());
    Map<JsonPointer, String> objections = new LinkedHashMap<>();
    for (JsonPointer at : mapping.pointers()) {
      for (int place : mapping.fieldsAt(at).stream().limit(1).toList()) {
        FormField field = capture.fields().get(place);
        String label = StringUtils.stripEnd(field.label(), " *:");
        String said =
            single.stream()
                .filter(
                    one ->
                        neighbours.containsKey(one)
                            ? field.name().equals(neighbours.get(one))
                            : mapping.size() == 1
                                || AnswerText.names(one, field.name())
                                || AnswerText.names(one, label))
                .map(one -> one.equals(field.name()) ? "" : one)
                .collect(Collectors.joining("\n", "", " "));
        if (!said.equals(" ") || neighbours.containsKey(field.name())) {
          objections.put(at, said.strip());
        }
      }
    }
    return objections;
  }

  /** What pages show of the input that was sent last. */
  synchronized JsonNode readBack(JsonNode input) {
    ObjectNode shown = Json.object();
    for (JsonPointer at : latest.isEmpty() ? List.<JsonPointer>of() : mapping.pointers()) {
      Optional.of(input.at(at))
          .filter(JsonNode::isTextual)
          .flatMap(value -> latest.getLast().readBack(value.asText()))
          .ifPresent(text -> Json.put(shown, at.tail(), Json.text(text)));
    }
    return shown.isEmpty() ? Json.ABSENT : shown;
  }
}
