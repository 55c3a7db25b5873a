package io.uiqa.audit.shared.cases.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Schema;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.model.network.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Deletes a record of uiqa's to which another of uiqa's refers. An API has an operation for that.
 * The records of a form that sends JSON are deleted at the address where they can be read back.
 */
public final class RecordsInUse {
  public static final RequestCase CASE =
      RequestCase.whole(
          Kind.IN_USE, Validity.OPEN, "a record that another refers to", call -> call);

  private final TestData data;
  private final List<CaseSender> forms = new ArrayList<>();

  RecordsInUse(TestData data) {
    this.data = data;
  }

  /**
   * For an operation that deletes, and for a form together with each form that has had its turn.
   */
  public List<SentCase> of(CaseSender sender) {
    Endpoint endpoint = sender.subject().endpoint();
    if (sender.subject().origin() == CaseSubject.Origin.DECLARED) {
      return endpoint.method().equals("DELETE") && endpoint.route().endsWith(CollectionRoutes.ITEM)
          ? inApi(sender.subject().resource())
          : List.of();
    }
    if (!sender.channel().carries(CASE)
        || !endpoint.method().equals("POST")
        || !endpoint.variables().isEmpty()
        || JsonRecords.idOf(recordOf(sender.valid()), "id").isEmpty()) {
      return List.of();
    }
    forms.removeIf(known -> known.subject().equals(sender.subject()));
    List<SentCase> trials =
        forms.stream()
            .filter(other -> other.subject().endpoint().server().equals(endpoint.server()))
            .flatMap(
                other ->
                    Stream.concat(ofForms(sender, other).stream(), ofForms(other, sender).stream()))
            .toList();
    forms.add(sender);
    return trials;
  }

  private List<SentCase> inApi(String collection) {
    AppRecords records = data.records();
    return data.routes().creators().stream()
        .filter(child -> !data.routes().references(child, collection).isEmpty())
        .flatMap(child -> records.creator(child.route()).stream())
        .flatMap(
            child ->
                records
                    .creator(collection)
                    .flatMap(parent -> send(records, data.routes(), parent, child))
                    .stream())
        .toList();
  }

  private Optional<SentCase> ofForms(CaseSender parent, CaseSender child) {
    CollectionRoutes routes =
        new CollectionRoutes(
            Stream.of(parent, child)
                .flatMap(
                    form ->
                        Stream.of(form.channel(), new Item(form, "GET"), new Item(form, "DELETE")))
                .filter(channel -> !data.excludes(channel.subject().endpoint()))
                .toList());
    if (routes.references(child.subject().endpoint(), parent.subject().resource()).isEmpty()) {
      return Optional.empty();
    }
    // An address that the app does not have may fail too, so a record that is not in use goes
    // first.
    AppRecords records = new AppRecords(routes, data);
    boolean deletes =
        add(records, parent, List.of())
            .flatMap(Added::own)
            .flatMap(records::tryToDelete)
            .filter(Submission::isAccepted)
            .isPresent();
    return deletes ? send(records, routes, parent, child) : Optional.empty();
  }

  private Optional<SentCase> send(
      AppRecords records, CollectionRoutes routes, CaseSender parent, CaseSender child) {
    Optional<Added> first = add(records, parent, List.of());
    Optional<AppRecord> target = first.flatMap(Added::own);
    if (target.isEmpty()) {
      return Optional.empty();
    }
    JsonNode record = recordOf(first.get().trial);
    List<Slot.Edit> naming =
        routes.references(child.subject().endpoint(), target.get().collection()).stream()
            .flatMap(reference -> reference.naming(target.get(), record).stream())
            .toList();
    Optional<Added> second = add(records, child, naming);
    try {
      return second.flatMap(
          added ->
              records
                  .tryToDelete(target.get())
                  .map(
                      sent ->
                          new SentCase(
                                  CASE,
                                  Validity.OPEN,
                                  Endpoint.emptyInput(),
                                  sent,
                                  List.of(data.sending(sent.call())),
                                  Optional.empty(),
                                  Json.ABSENT,
                                  Json.ABSENT,
                                  Optional.empty())
                              .following(
                                  added.trial.following(first.get().trial.steps()).steps())));
    } finally {
      second.flatMap(Added::own).ifPresent(records::delete);
      records.delete(target.get());
    }
  }

  /**
   * An accepted request.
   *
   * @param own its record, if that is surely uiqa's
   */
  private record Added(SentCase trial, Optional<AppRecord> own) {}

  private Optional<Added> add(AppRecords records, CaseSender creator, List<Slot.Edit> edits) {
    try (CaseSequence sequence = creator.sequence()) {
      RequestCase valid = RequestCase.VALID.after(edits);
      JsonNode input = sequence.inputOf(creator.template(), valid, data.takeTurns(1));
      SentCase trial = sequence.sendPatiently(input, valid, Validity.VALID);
      if (!trial.isAccepted()) {
        return Optional.empty();
      }
      Optional<AppRecord> added =
          creator.subject().origin() == CaseSubject.Origin.DECLARED
              ? trial.added()
              : records
                  .addedBy(
                      creator.subject().endpoint(),
                      input,
                      trial.sent(),
                      Kind.ORDINARY,
                      trial.steps())
                  .filter(item -> showsTag(records.read(item), input));
      return Optional.of(new Added(trial, added.filter(AppRecord::own)));
    }
  }

  /**
   * Nothing describes a form's records, so only uiqa's tag tells that an address is that of one.
   */
  private static boolean showsTag(JsonNode record, JsonNode input) {
    return input
        .path(RequestPart.BODY)
        .valueStream()
        .flatMap(value -> Fresh.tagsIn(value.asText()).stream())
        .anyMatch(record.toString()::contains);
  }

  private static JsonNode recordOf(SentCase trial) {
    return JsonRecords.record(Json.read(trial.answer().body()));
  }

  /** The address below that of a form, in the form's session. */
  private record Item(CaseSender form, String method) implements Channel {
    @Override
    public CaseSubject subject() {
      Endpoint creator = form.subject().endpoint();
      Schema any = new Dialect(reference -> reference).read(Json.object());
      Endpoint item =
          new Endpoint(
              method,
              creator.route() + "/{id}",
              creator.server(),
              List.of(RequestPart.parameter(RequestPart.PATH, "id", any, true)),
              Endpoint.Terms.NONE);
      return new CaseSubject(item, CaseSubject.Origin.OBSERVED, form.subject().place());
    }

    @Override
    public Map<String, String> credentials() {
      return form.channel().credentials();
    }

    @Override
    public Submission send(Call call, boolean own) {
      return form.channel().send(call, own);
    }
  }
}
