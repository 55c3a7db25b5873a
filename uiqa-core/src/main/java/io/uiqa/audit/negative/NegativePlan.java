package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.negative.rule.NegativeEvidence;
import io.uiqa.audit.shared.cases.CasePlan;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.api.RequestPart;
import io.uiqa.audit.shared.cases.send.CaseSender;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.Resending;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.config.User;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Lengths;
import io.uiqa.input.schema.Range;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Validity;
import io.uiqa.input.schema.Variant;
import io.uiqa.input.schema.WrongValues;
import io.uiqa.model.finding.NotChecked;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the negative audit sends to each operation. */
final class NegativePlan implements CasePlan<NegativeEvidence> {
  private static final Duration BREATH = Duration.ofMillis(300);
  private static final long UNUSED_ID = 2_000_000_011L;

  /** What a user can enter, and a page's own script may well refuse. */
  private static final Set<Kind> TYPED =
      EnumSet.of(Kind.EMPTY, Kind.BLANK, Kind.FORMAT, Kind.OVERLONG, Kind.OUT_OF_RANGE);

  private final Settings settings;
  private final InjectionMarkers markers;
  private final List<User> users;
  private final List<NotChecked> notChecked = new ArrayList<>();
  private int bodies;
  private boolean anyAdds;
  private boolean anyUnique;
  private boolean anySecured;

  NegativePlan(AuditContext context) {
    this.settings = context.settings();
    this.markers =
        new InjectionMarkers(
            settings.get(NegativeSettings.MARKER_FILE).map(context.baseDirectory()::resolve));
    this.users = settings.get(InputParameters.USERS);
  }

  @Override
  public List<RequestCase> cases(CaseSender bench) {
    CaseSubject subject = bench.subject();
    boolean declared = subject.origin() == CaseSubject.Origin.DECLARED;
    List<RequestCase> cases =
        new ArrayList<>(declared ? WrongCredentials.of(subject, users) : List.of());
    anySecured |= !cases.isEmpty();
    subject
        .endpoint()
        .body()
        .ifPresent(
            body -> {
              cases.addAll(
                  MalformedBodies.malformed(
                      body,
                      bench.valid().input().path(RequestPart.BODY),
                      declared ? Validity.INVALID : Validity.OPEN,
                      settings));
              if (sends(Family.OVERSIZED)
                  && ++bodies <= settings.get(NegativeSettings.MAX_OVERSIZED)) {
                cases.addAll(MalformedBodies.oversized(bench, body, settings));
              }
            });
    List<RequestCase> marked = new ArrayList<>();
    for (Slot slot : bench.slots()) {
      long turn = bench.shop().takeTurns(1);
      if (!slot.filled()) {
        bench.ordinary(slot).ifPresent(cases::add);
      }
      Stream.of(
              WrongValues.of(slot, turn).stream(),
              unknownId(bench, slot, turn).stream(),
              unmarkedLimits(subject, slot, turn))
          .flatMap(variants -> variants)
          .forEach(variant -> bench.caseOf(slot, variant).ifPresent(cases::add));
      markers
          .of(subject.name(), slot)
          .forEach(
              variant ->
                  bench.caseOf(slot, variant).ifPresent(slot.filled() ? cases::add : marked::add));
    }
    cases.addAll(marked);
    return cases;
  }

  /** Only a child under a parent that does not exist is wrong to accept. */
  private static Optional<Variant> unknownId(CaseSender bench, Slot slot, long turn) {
    boolean scalar = slot.shape().isNumeric() || slot.shape().is("string");
    if (!scalar
        || slot.shape().has("enum")
        || bench.subject().origin() != CaseSubject.Origin.DECLARED
        || !bench.refersToRecord(slot)) {
      return Optional.empty();
    }
    JsonNode known = Fresh.draw(slot.sample(), turn);
    JsonNode unknown =
        Json.text(
            known
                .asText()
                .replaceAll("[0-9a-f]", "0")
                .replaceFirst("^(0{8}-0{4}-)0(0{3}-)0", "$14$28"));
    if (known.asText().matches("\\d+")) {
      BigDecimal far = new Range(slot.shape()).near(BigDecimal.valueOf(UNUSED_ID));
      if (far.longValue() != UNUSED_ID) {
        return Optional.empty();
      }
      unknown = known.isNumber() ? Json.number(far) : Json.text(far.toPlainString());
    } else if (!known.asText().matches("[0-9a-f-]{12,}")) {
      unknown = Json.text(Fresh.tag(turn));
    }
    return Optional.of(
        new Variant(
            Kind.UNKNOWN_ID,
            unknown,
            bench.adds() ? Validity.INVALID : Validity.OPEN,
            "an id that names no record"));
  }

  /** A script may enforce limits that the markup does not show. */
  private static Stream<Variant> unmarkedLimits(CaseSubject subject, Slot slot, long turn) {
    if (!subject.isForm() || slot.shape().has("enum")) {
      return Stream.of();
    }
    if (slot.shape().isNumeric() && !slot.shape().has("maximum")) {
      return Stream.of(
          new Variant(
              Kind.OUT_OF_RANGE, Json.NODES.numberNode(1_000_000), Validity.OPEN, "1000000"));
    }
    if (!slot.shape().is("string") || !List.of("", "password").contains(slot.shape().format())) {
      return Stream.of();
    }
    Lengths lengths = new Lengths(slot.shape(), Fresh.draw(slot.sample(), turn).asText());
    return Stream.concat(
        lengths
            .sound(1)
            .filter(any -> !slot.shape().has("minLength"))
            .map(
                text ->
                    new Variant(Kind.OUT_OF_RANGE, Json.text(text), Validity.OPEN, "1 character"))
            .stream(),
        lengths
            .sound(5000)
            .filter(any -> !slot.shape().has("maxLength") && !subject.endpoint().reads())
            .map(
                text ->
                    new Variant(Kind.OVERLONG, Json.text(text), Validity.OPEN, "5000 characters"))
            .stream());
  }

  @Override
  public NegativeEvidence probe(CaseSender bench, List<SentCase> sent) {
    SentCase recovery = recovery(bench);
    if (recovery.is(Reception.BROKE)) {
      // Whatever came after the case that broke the app says nothing of itself.
      long sound = sent.stream().takeWhile(trial -> !trial.is(Reception.BROKE)).count();
      return NegativeEvidence.of(
          bench.subject(), bench.valid(), sent.stream().limit(sound + 1).toList(), recovery);
    }
    List<SentCase> trials =
        new Resending(bench, settings.get(NegativeSettings.SLOW_AFTER)).of(sent);
    List<Slot> unique = sends(Family.CONCURRENCY) ? Races.uniqueIn(bench) : List.of();
    anyAdds |= bench.adds() && sends(Family.CONCURRENCY);
    anyUnique |= !unique.isEmpty();
    return new NegativeEvidence(
        bench.subject(),
        bench.valid(),
        trials,
        recovery,
        bench
            .subject()
            .channel()
            .withheld(
                forTheBrowser(bench, trials),
                reason -> notChecked.add(new NotChecked(bench.subject().name(), reason))),
        SideEffects.listed(bench, trials),
        sends(Family.IDS) ? SideEffects.overwrite(bench) : Optional.empty(),
        unique.stream().map(slot -> Races.duplicates(bench, slot)).toList(),
        sends(Family.CONCURRENCY) && bench.isVersioned() ? Races.updates(bench) : Optional.empty());
  }

  private static SentCase recovery(CaseSender bench) {
    SentCase trial = bench.run(RequestCase.VALID);
    for (int tries = 0;
        tries < 3
            && trial.is(Reception.BROKE)
            && trial.sent().answer().time().compareTo(BREATH) < 0;
        tries++) {
      Threads.pause(BREATH);
      trial = bench.run(RequestCase.VALID);
    }
    return trial;
  }

  /** What the server took and the form may not, the forbidden values first. */
  private static List<SentCase> forTheBrowser(CaseSender bench, List<SentCase> trials) {
    if (!bench.subject().isForm() || bench.subject().endpoint().reads()) {
      return List.of();
    }
    return trials.stream()
        .filter(
            trial ->
                trial.is(Reception.ACCEPTED)
                    && trial
                        .tried()
                        .slot()
                        .filter(slot -> !slot.shape().is("object") && !slot.shape().is("file"))
                        .isPresent())
        .filter(
            trial ->
                trial.expectation() == Validity.INVALID
                    ? trial.kind() != Kind.WRONG_CASE
                    : TYPED.contains(trial.kind()))
        .sorted(
            Comparator.comparing((SentCase trial) -> trial.expectation() != Validity.INVALID)
                .thenComparing(trial -> trial.kind() == Kind.ABSENT))
        .toList();
  }

  @Override
  public NegativeEvidence unreached(CaseSender bench, SentCase valid) {
    SentCase tried =
        wantsUndescribedBody(bench, valid) && sends(Family.BODIES)
            ? bench.run(MalformedBodies.EMPTY_OBJECT)
            : valid;
    // 501 to 504 tell of the deployment, not of the input.
    return NegativeEvidence.of(
        bench.subject(), valid, tried.sent().status() == 500 ? List.of(tried) : List.of(), valid);
  }

  private static boolean wantsUndescribedBody(CaseSender bench, SentCase valid) {
    Endpoint endpoint = bench.subject().endpoint();
    return endpoint.method().equals("POST")
        && endpoint.body().isEmpty()
        && Set.of(400, 415, 422).contains(valid.sent().status());
  }

  private boolean sends(Family family) {
    return !settings.get(NegativeSettings.OPTIONS.skipCases()).contains(family);
  }

  @Override
  public List<NotChecked> notChecked() {
    int most = settings.get(NegativeSettings.MAX_OVERSIZED);
    if (bodies > most) {
      notChecked.add(
          new NotChecked(
              "negative/no-size-limit",
              "Oversized bodies went to the first %d operations only (negative.maxOversized)"
                  .formatted(most)));
    }
    if (anyAdds && !anyUnique) {
      notChecked.add(
          new NotChecked(
              "negative/duplicate-created", "No field is declared unique in endpoints or forms"));
    }
    if (anySecured
        && sends(Family.AUTH)
        && users.stream().noneMatch(user -> user.state() == User.State.ACTIVE)) {
      notChecked.add(
          new NotChecked("negative/broken-authorization", "No other user is declared in users"));
    }
    if (anySecured
        && sends(Family.AUTH)
        && users.stream().allMatch(user -> user.state() == User.State.ACTIVE)) {
      notChecked.add(new NotChecked("Expired and deleted users", "None is declared in users"));
    }
    return notChecked;
  }
}
