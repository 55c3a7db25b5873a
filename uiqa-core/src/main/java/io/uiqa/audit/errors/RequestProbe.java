package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.audit.errors.grade.Cue;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.input.schema.Json;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Reply;
import io.uiqa.model.network.Treatment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lets one request succeed, and then fails it in each way, each time from a fresh page. */
final class RequestProbe {
  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(3);
  private static final long LONGEST_SILENCE_MS = 9000;

  private final Stage stage;
  private final Tab tab;
  private final Operation operation;
  private final Action action;
  private final boolean onlyWrite;
  private final HeldRequest held;
  private final List<Trial> earlier;
  private final List<String> examples = new ArrayList<>();
  private final List<String> missed = new ArrayList<>();
  private final List<Trial> trials = new ArrayList<>();
  private Usual usual = Usual.NOTHING;
  private Set<String> emptyNotice = Set.of();

  private String body = "";
  private String contentType = "";
  private boolean succeeded;
  private boolean asksToSignInAnyway;

  private long patience = LONGEST_SILENCE_MS;

  /**
   * @param onlyWrite whether no other write shares its action
   * @param earlier the trials of the same request from its form, or after another action
   */
  RequestProbe(Stage stage, Operation operation, boolean onlyWrite, List<Trial> earlier) {
    this.stage = stage;
    this.tab = stage.tab();
    this.operation = operation;
    this.action = operation.action();
    this.onlyWrite = onlyWrite;
    this.earlier = earlier;
    this.held = new HeldRequest(stage, operation);
    earlier.forEach(trial -> trial.responses().forEach(real -> examples.add(real.body())));
  }

  Dossier run() {
    Optional<Take> answered = held.begin().map(this::answer);
    Optional<Take> unanswered = answered.flatMap(first -> held.begin());
    if (unanswered.isEmpty()) {
      return dossier(Set.of(), "The same action did not cause the request again");
    }
    usual =
        usual.and(
            unanswered.get().observe(Take.PROMPT_MS).stream()
                .filter(gist -> !Cue.FAILURE.isIn(gist))
                .toList());
    Baseline baseline = new Baseline(operation, answered.get(), unanswered.get(), onlyWrite);
    usual = new Usual(usual.gists(), baseline.restless());
    Set<String> pageTexts = answered.get().gistsOf(answered.get().last());
    if (baseline.prints(body)) {
      return dossier(pageTexts, "The page shows its responses as they are, as an API console does");
    }
    learnFormat(unanswered.get().exchanges().get(0).request().url());
    boolean matters = failInTurn(baseline);
    if (!missed.isEmpty()) {
      return dossier(
          pageTexts,
          "The same action did not cause the request again for " + String.join(", ", missed));
    }
    return matters || action.isLoad() || action.purpose() != Purpose.OTHER
        ? dossier(pageTexts)
        : dossier(
            pageTexts,
            "Neither its answer nor its failure shows on the page, so it may be a background"
                + " request");
  }

  private Dossier dossier(Set<String> pageTexts, String... gaps) {
    return new Dossier(
        operation.name(),
        action,
        Optional.of(operation.name()),
        operation.writes(),
        stage.locale(),
        held.takesPayment(),
        pageTexts,
        List.copyOf(trials),
        List.of(gaps));
  }

  private Take answer(Take take) {
    take.treat(Treatment.PASS);
    take.exchanges().forEach(tab.network()::release);
    tab.settle();
    Exchange first = take.exchanges().get(0);
    body = stage.bodyOf(first);
    contentType = first.contentType();
    boolean signIn = action.purpose() == Purpose.SIGN_IN && operation.writes();
    List<Message> said = List.of();
    if (signIn || first.status() >= 400) {
      Provocation provocation = signIn ? Provocation.WRONG_SIGN_IN : Provocation.REAL;
      said = take.glance(provocation, Usual.NOTHING);
      said =
          said.isEmpty() && signIn
              ? take.watch(provocation, Usual.NOTHING, Take.PROMPT_MS, false)
              : said;
      if (first.status() >= 400 || stage.reader().asksToSignIn()) {
        trials.add(stage.trial(provocation, take, said, Set.of(), "").withoutTexts());
      }
    }
    succeeded = trials.isEmpty();
    Set<String> gists = take.observe(Take.PROMPT_MS);
    List<Message> refusal = succeeded ? List.of() : said;
    gists.removeIf(
        gist ->
            refusal.stream()
                .anyMatch(message -> Message.gistOf(message.text(), take.typed()).contains(gist)));
    usual = usual.and(gists);
    asksToSignInAnyway = stage.reader().asksToSignIn();
    if (first.status() >= 400) {
      examples.add(0, body);
    }
    return take;
  }

  private void learnFormat(Url url) {
    if (tab.safety().isApp(url) && tab.url().isPresent()) {
      tab.network().reset();
      tab.network().follow(request -> Treatment.PASS);
      String folder = url.path().substring(0, url.path().lastIndexOf('/') + 1);
      tab.call(
          MessageReader.SCRIPT,
          "fetchUnknown",
          Boolean.class,
          url.origin() + folder + "uiqa-no-such-resource");
      tab.settle();
      List<Trial.Response> errors = stage.responses();
      errors.forEach(error -> examples.add(error.body()));
      trials.add(Trial.ofResponses(Provocation.UNKNOWN_URL, errors));
    }
  }

  /** Gives false where the page does as well without the answer. */
  private boolean failInTurn(Baseline baseline) {
    List<Provocation> failures =
        stage.context().settings().get(ErrorsSettings.FAILURES).stream()
            .distinct()
            .sorted(
                Comparator.comparing((Provocation one) -> one != Provocation.STATUS_500)
                    .thenComparing(one -> one))
            .toList();
    if (!operation.writes() && succeeded && baseline.isAwaited()) {
      ErrorFormat.emptied(body).ifPresent(empty -> emptyNotice = noticeFor(empty, baseline));
    }
    List<Trial> failed = new ArrayList<>();
    for (Provocation failure : failures) {
      fail(failure, baseline).ifPresentOrElse(failed::add, () -> missed.add(failure.toString()));
      if (failed.size() == 1 && failure == Provocation.STATUS_500) {
        Trial first = failed.get(0);
        if (first.facts().isEmpty() && first.texts().isEmpty() && first.messages().isEmpty()) {
          trials.add(first);
          return baseline.isAwaited();
        }
        if (earlier.stream().anyMatch(first::isLike)) {
          break;
        }
        patience = first.delay() < Take.PROMPT_MS ? Take.PROMPT_MS : patience;
      }
    }
    trials.addAll(stage.confirmed(failed, again -> fail(again, baseline)));
    return true;
  }

  /** What the page says when the list is empty. */
  private Set<String> noticeFor(String empty, Baseline baseline) {
    if (Json.read(empty).equals(Json.read(body))) {
      return baseline.emptyNotice();
    }
    return held.begin()
        .map(
            take -> {
              held.end(take, new Reply(200, contentType, empty));
              take.observe(700);
              boolean alarmed =
                  take.glance(Provocation.REAL, usual).stream()
                      .anyMatch(one -> one.is(Trait.ALARMING));
              Set<String> waiting = take.gistsOf(take.waiting());
              Set<String> notice = new HashSet<>(take.risen().keySet());
              notice.removeIf(
                  gist ->
                      alarmed
                          || baseline.showsOnSuccess(gist)
                          || gist.codePoints().noneMatch(Character::isLetter)
                          || (Cue.EMPTY.isIn(gist)
                              ? Cue.OUTAGE.isIn(gist)
                              : waiting.contains(gist) || Cue.FAILURE.isIn(gist)));
              return notice;
            })
        .orElse(Set.of());
  }

  private Optional<Trial> fail(Provocation failure, Baseline baseline) {
    return held.begin()
        .map(
            take -> {
              List<Message> said = failure == Provocation.TIMEOUT ? awaitTimeout(take) : List.of();
              String injected = said.isEmpty() ? inject(take, failure) : "No answer";
              said = said.isEmpty() ? take.watch(failure, usual, patience, false) : said;
              return conclude(take, failure, said, injected, baseline);
            });
  }

  /** Gives what the page says if it gives up by itself. */
  private List<Message> awaitTimeout(Take take) {
    Duration end = tab.clock().now().plus(stage.context().settings().get(ErrorsSettings.TIMEOUT));
    List<Message> said = List.of();
    while (said.isEmpty() && tab.clock().now().compareTo(end) < 0) {
      tab.clock().advance(BETWEEN_LOOKS);
      said = take.glance(Provocation.TIMEOUT, usual);
    }
    return said;
  }

  private String inject(Take take, Provocation failure) {
    if (failure.status() != 0) {
      boolean graphQl = operation.name().endsWith(")") && Json.read(body).has("data");
      Reply reply = new ErrorFormat(examples, contentType, graphQl).replyFor(failure);
      held.end(take, reply);
      return reply.status() + " " + reply.body();
    }
    if (failure == Provocation.OFFLINE) {
      tab.network().connect(Connection.OFFLINE);
    }
    take.treat(Treatment.REFUSE);
    take.exchanges().forEach(tab.network()::refuse);
    return "No answer";
  }

  private Trial conclude(
      Take take, Provocation failure, List<Message> said, String injected, Baseline baseline) {
    Set<Fact> facts = EnumSet.noneOf(Fact.class);
    Set<String> shown = take.gistsOf(take.last());
    List<Message> messages = said;
    boolean told = said.stream().anyMatch(one -> one.is(Trait.SURE) && !isEmptyNotice(one, take));
    if (!asksToSignInAnyway && stage.reader().asksToSignIn()) {
      facts.add(Fact.ASKS_TO_SIGN_IN);
      messages =
          said.stream().filter(one -> one.is(Trait.ALARMING) || one.is(Trait.ALERT_ROLE)).toList();
    } else if (!told && emptyNotice.stream().anyMatch(shown::contains)) {
      facts.add(Fact.LOOKS_EMPTY);
    } else if (!told && succeeded && baseline.isClaimedIn(take)) {
      facts.add(Fact.LOOKS_SUCCESSFUL);
    }
    facts.addAll(baseline.lossesIn(take));
    if (!facts.contains(Fact.HURTS) && !facts.contains(Fact.LOOKS_EMPTY)) {
      // What takes the place of a detail, such as "Guest" for the user's name, is no message.
      messages = messages.stream().filter(one -> one.is(Trait.SURE)).toList();
    }
    return stage.wiping(stage.trial(failure, take, messages, facts, injected), held.wiped());
  }

  private boolean isEmptyNotice(Message message, Take take) {
    return message
        .text()
        .lines()
        .map(line -> Message.gistOf(line, take.typed()))
        .allMatch(emptyNotice::contains);
  }
}
