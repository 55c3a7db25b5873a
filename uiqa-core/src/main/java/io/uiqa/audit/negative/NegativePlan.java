package io.uiqa.audit.negative;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.AuditContext;
import io.uiqa.audit.negative.rule.Dossier;
import io.uiqa.audit.shared.campaign.Plan;
import io.uiqa.audit.shared.endpoint.Endpoint;
import io.uiqa.audit.shared.endpoint.Part;
import io.uiqa.audit.shared.probe.Bench;
import io.uiqa.audit.shared.probe.Case;
import io.uiqa.audit.shared.probe.Confirmation;
import io.uiqa.audit.shared.probe.Outcome;
import io.uiqa.audit.shared.probe.Subject;
import io.uiqa.audit.shared.probe.Trial;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Settings;
import io.uiqa.config.Threads;
import io.uiqa.config.User;
import io.uiqa.input.schema.Expectation;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Fresh;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Lengths;
import io.uiqa.input.schema.Range;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.input.schema.Wrongs;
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
final class NegativePlan implements Plan<Dossier> {
  private static final Duration BREATH = Duration.ofMillis(300);
  private static final long UNUSED_ID = 2_000_000_011L;

  /** What a user can enter, and a page's own script may well refuse. */
  private static final Set<Kind> TYPED =
      EnumSet.of(Kind.EMPTY, Kind.BLANK, Kind.FORMAT, Kind.OVERLONG, Kind.OUT_OF_RANGE);

  private final Settings settings;
  private final Markers markers;
  private final List<User> users;
  private final List<NotChecked> notChecked = new ArrayList<>();
  private int bodies;
  private boolean anyAdds;
  private boolean anyUnique;
  private boolean anySecured;

  NegativePlan(AuditContext context) {
    this.settings = context.settings();
    this.markers =
        new Markers(
            settings.get(NegativeSettings.MARKER_FILE).map(context.baseDirectory()::resolve));
    this.users = settings.get(InputParameters.USERS);
  }

  @Override
  public List<Case> cases(Bench bench) {
    Subject subject = bench.subject();
    boolean declared = subject.origin() == Subject.Origin.DECLARED;
    List<Case> cases = new ArrayList<>(declared ? Impostors.of(subject, users) : List.of());
    anySecured |= !cases.isEmpty();
    subject
        .endpoint()
        .body()
        .ifPresent(
            body -> {
              cases.addAll(
                  Bodies.malformed(
                      body,
                      bench.valid().input().path(Part.BODY),
                      declared ? Expectation.INVALID : Expectation.OPEN,
                      settings));
              if (sends(Family.OVERSIZED)
                  && ++bodies <= settings.get(NegativeSettings.MAX_OVERSIZED)) {
                cases.addAll(Bodies.oversized(bench, body, settings));
              }
            });
    List<Case> marked = new ArrayList<>();
    for (Slot slot : bench.slots()) {
      long turn = bench.shop().takeTurns(1);
      if (!slot.filled()) {
        bench.ordinary(slot).ifPresent(cases::add);
      }
      Stream.of(
              Wrongs.of(slot, turn).stream(),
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
  private static Optional<Variant> unknownId(Bench bench, Slot slot, long turn) {
    boolean scalar = slot.shape().isNumeric() || slot.shape().is("string");
    if (!scalar
        || slot.shape().has("enum")
        || bench.subject().origin() != Subject.Origin.DECLARED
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
            bench.adds() ? Expectation.INVALID : Expectation.OPEN,
            "an id that names no record"));
  }

  /** A script may enforce limits that the markup does not show. */
  private static Stream<Variant> unmarkedLimits(Subject subject, Slot slot, long turn) {
    if (!subject.isForm() || slot.shape().has("enum")) {
      return Stream.of();
    }
    if (slot.shape().isNumeric() && !slot.shape().has("maximum")) {
      return Stream.of(
          new Variant(
              Kind.OUT_OF_RANGE, Json.NODES.numberNode(1_000_000), Expectation.OPEN, "1000000"));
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
                    new Variant(
                        Kind.OUT_OF_RANGE, Json.text(text), Expectation.OPEN, "1 character"))
            .stream(),
        lengths
            .sound(5000)
            .filter(any -> !slot.shape().has("maxLength") && !subject.endpoint().reads())
            .map(
                text ->
                    new Variant(
                        Kind.OVERLONG, Json.text(text), Expectation.OPEN, "5000 characters"))
            .stream());
  }

  @Override
  public Dossier probe(Bench bench, List<Trial> sent) {
    Trial recovery = recovery(bench);
    if (recovery.is(Outcome.BROKE)) {
      // Whatever came after the case that broke the app says nothing of itself.
      long sound = sent.stream().takeWhile(trial -> !trial.is(Outcome.BROKE)).count();
      return Dossier.of(
          bench.subject(), bench.valid(), sent.stream().limit(sound + 1).toList(), recovery);
    }
    List<Trial> trials =
        new Confirmation(bench, settings.get(NegativeSettings.SLOW_AFTER)).of(sent);
    List<Slot> unique = sends(Family.CONCURRENCY) ? Races.uniqueIn(bench) : List.of();
    anyAdds |= bench.adds() && sends(Family.CONCURRENCY);
    anyUnique |= !unique.isEmpty();
    return new Dossier(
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
        Traces.listed(bench, trials),
        sends(Family.IDS) ? Traces.overwrite(bench) : Optional.empty(),
        unique.stream().map(slot -> Races.duplicates(bench, slot)).toList(),
        sends(Family.CONCURRENCY) && bench.isVersioned() ? Races.updates(bench) : Optional.empty());
  }

  private static Trial recovery(Bench bench) {
    Trial trial = bench.run(Case.VALID);
    for (int tries = 0;
        tries < 3 && trial.is(Outcome.BROKE) && trial.sent().answer().time().compareTo(BREATH) < 0;
        tries++) {
      Threads.pause(BREATH);
      trial = bench.run(Case.VALID);
    }
    return trial;
  }

  /** What the server took and the form may not, the forbidden values first. */
  private static List<Trial> forTheBrowser(Bench bench, List<Trial> trials) {
    if (!bench.subject().isForm() || bench.subject().endpoint().reads()) {
      return List.of();
    }
    return trials.stream()
        .filter(
            trial ->
                trial.is(Outcome.ACCEPTED)
                    && trial
                        .tried()
                        .slot()
                        .filter(slot -> !slot.shape().is("object") && !slot.shape().is("file"))
                        .isPresent())
        .filter(
            trial ->
                trial.expectation() == Expectation.INVALID
                    ? trial.kind() != Kind.WRONG_CASE
                    : TYPED.contains(trial.kind()))
        .sorted(
            Comparator.comparing((Trial trial) -> trial.expectation() != Expectation.INVALID)
                .thenComparing(trial -> trial.kind() == Kind.ABSENT))
        .toList();
  }

  @Override
  public Dossier unreached(Bench bench, Trial valid) {
    Trial tried =
        wantsUndescribedBody(bench, valid) && sends(Family.BODIES)
            ? bench.run(Bodies.EMPTY_OBJECT)
            : valid;
    // 501 to 504 tell of the deployment, not of the input.
    return Dossier.of(
        bench.subject(), valid, tried.sent().status() == 500 ? List.of(tried) : List.of(), valid);
  }

  private static boolean wantsUndescribedBody(Bench bench, Trial valid) {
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
