package io.uiqa.audit.shared.cases.form;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.audit.shared.cases.send.Reception;
import io.uiqa.audit.shared.cases.send.RequestCase;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.audit.shared.cases.send.Submission;
import io.uiqa.input.schema.Family;
import io.uiqa.input.schema.Json;
import io.uiqa.input.schema.Kind;
import io.uiqa.input.schema.Slot;
import io.uiqa.input.schema.Variant;
import io.uiqa.model.experiment.Session;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Call;
import io.uiqa.model.network.Http;
import io.uiqa.model.page.PageTrouble;
import io.uiqa.model.safety.Ruling;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way to a form, or to another request of a page. Cases are replayed over HTTP where that
 * proves to work, and are sent by the page where not.
 */
public final class FormChannel implements Channel {
  private final CaseSubject subject;
  private final CapturedRequest capture;
  private final FieldMapping mapping;
  private final HttpVisitor visitor;
  private final JudgedDelivery byReplay;
  private final JudgedDelivery byPage;
  private volatile @Nullable Session session;
  private volatile JudgedDelivery way;

  FormChannel(CaseSubject subject, Http client, CapturedRequest capture, FieldMapping mapping) {
    this.subject = subject;
    this.capture = capture;
    this.mapping = mapping;
    this.visitor = new HttpVisitor(client, capture.request().url(), capture.request().headers());
    this.byReplay =
        new JudgedDelivery(new ReplayedDelivery(visitor, capture, mapping), capture, mapping);
    Delivery page =
        new PageDelivery(
            () -> Objects.requireNonNull(session), capture, mapping, subject.endpoint());
    this.byPage = new JudgedDelivery(page, capture, mapping);
    this.way = capture.typed() ? byPage : byReplay;
  }

  @Override
  public CaseSubject subject() {
    return subject;
  }

  @Override
  public Map<String, String> credentials() {
    return visitor.credentials();
  }

  @Override
  public void use(Session current) {
    session = current;
  }

  @Override
  public boolean isOfOwnRecord() {
    return capture.ruling().kind() == Ruling.Kind.OWN;
  }

  @Override
  public JsonNode dress(JsonNode input) {
    return mapping.dress(input);
  }

  private boolean signsIn() {
    return capture.action().purpose() == Purpose.SIGN_IN;
  }

  @Override
  public boolean takesAnything() {
    return capture.request().writes() && capture.isOfForm() && !capture.stores();
  }

  @Override
  public boolean carries(RequestCase tried) {
    Variant variant = tried.variant();
    if (signsIn()) {
      // Each try may count towards a lock, and a name without uiqa's mark may be a real user's.
      return Set.of(Kind.LENGTH, Kind.OVERLONG, Kind.SQL, Kind.MARKUP, Kind.EMPTY)
              .contains(tried.kind())
          && variant.value().asText().matches("(?s)|.*(uiqa|<).*|.{40,}");
    }
    boolean ofWholeRequest =
        tried.kind().family() == Family.BODIES
            || tried.kind().family() == Family.OVERSIZED
            || tried.kind() == Kind.IN_USE;
    // To a tree of components, a field that is not sent is one that stays as it was.
    boolean ofComponents = capture.typed() || capture.request().isOfComponents();
    if (ofComponents && (ofWholeRequest || tried.kind() == Kind.ABSENT)) {
      return false;
    }
    return !isByPage() || (!ofWholeRequest && variant.beyond() < 2);
  }

  @Override
  public boolean isByPage() {
    return way.equals(byPage);
  }

  @Override
  public List<RequestCase> ownCases(List<Slot> slots) {
    return mapping.repeats().mismatches(slots);
  }

  /** Those of the trials whose values the page keeps a user from sending, one for each field. */
  public List<SentCase> withheld(Session current, List<SentCase> trials) {
    return new ClientChecks(current, capture, mapping).withheld(trials);
  }

  @Override
  public Optional<List<Step>> stepsOf(JsonNode input, RequestCase tried) {
    if (!capture.typed()) {
      return Optional.empty();
    }
    Stream<Step> typing =
        tried.slot().stream()
            .map(
                slot -> new Step(Verb.TYPE, "", slot.name(), Json.plain(input.at(slot.pointer()))));
    return Optional.of(Stream.concat(typing, Stream.of(capture.button().step())).toList());
  }

  @Override
  public Submission send(Call call, boolean own) {
    return Submission.of(call, visitor.send(call, own));
  }

  @Override
  public Submission send(JsonNode input, RequestCase tried, Call call, boolean own) {
    Submission sent = way.send(input, tried.field(), call, own);
    return signsIn() && sent.status() > 0 && !sent.isBroken() ? sent.as(Reception.REFUSED) : sent;
  }

  @Override
  public boolean learn(Submission first, Submission second) {
    return way.learn(second.status());
  }

  @Override
  public boolean isProven() {
    return way.isProven();
  }

  @Override
  public Optional<String> doubt() {
    return Optional.of(
            signsIn() ? "It got only invented users" : "It refused nothing and showed no value")
        .filter(any -> signsIn() || !isProven());
  }

  @Override
  public boolean passes(Submission sent) {
    if (signsIn()) {
      return sent.isRefused() && !Set.of(0, 403, 404, 405, 429).contains(sent.status());
    }
    boolean isAnswered = sent.answer().isSuccess() || sent.answer().isRedirect();
    return sent.isAccepted() || (way.isBlind() && isAnswered && sent.is(Reception.UNCLEAR));
  }

  @Override
  public boolean fallBack(BooleanSupplier findsValid) {
    if (isByPage() || !subject.isForm()) {
      return false;
    }
    way = byPage;
    boolean works = false;
    try {
      works = findsValid.getAsBoolean();
    } catch (PageTrouble trouble) {
      if (trouble.kind() == PageTrouble.Kind.OUT_OF_TIME) {
        throw trouble;
      }
      Objects.requireNonNull(session).discardTab();
    }
    if (byReplay.isBlind() && (!works || (byPage.isBlind() && byReplay.agreesWith(byPage)))) {
      way = byReplay;
    }
    return isByPage();
  }

  @Override
  public JsonNode readBack(JsonNode input) {
    return way.readBack(input);
  }

  @Override
  public Map<JsonPointer, String> objections(Submission refusal) {
    return signsIn() ? Map.of() : way.objections(refusal);
  }
}
