package io.uiqa.audit.errors;

import io.uiqa.audit.errors.evidence.Dossier;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Message.Trait;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.audit.errors.evidence.Trial.Fact;
import io.uiqa.driver.Tab;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.map.Purpose;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.Treatment;
import io.uiqa.model.safety.Request;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sends one form with valid input, and then with each kind of bad input. */
final class FormProbe {
  private static final List<Provocation> INPUTS =
      List.of(Provocation.EMPTY, Provocation.WRONG, Provocation.LONG, Provocation.SPECIAL);
  private static final Optional<Form.Field> ALL = Optional.empty();

  private final Stage stage;
  private final Tab tab;
  private final Action action;
  private final Control button;
  private final List<Trial> trials = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private List<Form.Field> valid = List.of();
  private Usual usual = Usual.NOTHING;
  private Set<String> success = Set.of();
  private Optional<String> operation = Optional.empty();
  private boolean payment;

  FormProbe(Stage stage, Action action) {
    this.stage = stage;
    this.tab = stage.tab();
    this.action = action;
    this.button = action.trigger().orElseThrow();
  }

  Dossier run() {
    Take first = stage.newTake();
    if (sendValid(first)) {
      // Each further try of a sign-in counts towards a limit on failed ones.
      for (Provocation provocation : isSignIn() ? INPUTS.subList(0, 2) : INPUTS) {
        provoke(provocation);
        // A button that sends nothing and objects to nothing only stands near some fields.
        if (operation.isEmpty()
            && provocation == Provocation.WRONG
            && trials.stream().allMatch(trial -> trial.messages().isEmpty())) {
          break;
        }
      }
    } else {
      gaps.add("Its button was not offered again");
    }
    return new Dossier(
        "form " + action.page().template() + " " + button.element().selector(),
        action,
        operation,
        true,
        stage.locale(),
        payment,
        first.gistsOf(first.before()),
        stage.confirmed(trials, slow -> slow.isInput() ? attempt(slow, ALL) : Optional.empty()),
        gaps.stream().distinct().toList());
  }

  private boolean isSignIn() {
    return button.purpose() == Purpose.SIGN_IN;
  }

  private boolean isSearch() {
    return button.purpose() == Purpose.SEARCH;
  }

  private boolean approach(Take take) {
    if (!stage.performer().approach(action) || stage.performer().keyOf(button) == 0) {
      return false;
    }
    take.lookBefore();
    return true;
  }

  private void submit(Take take) {
    take.arm(
        request ->
            request.kind() == Request.Kind.PAGE
                || request.writes()
                || request.kind() == Request.Kind.DATA,
        Treatment.PASS);
    stage.reader().watchValidation();
    stage.performer().perform(button);
  }

  /** The request that the form itself sends. A poll or a beacon beside it is none. */
  private Optional<Exchange> sent(Take take) {
    return take.exchanges().stream()
        .filter(exchange -> operation.equals(Optional.of(stage.nameOf(exchange.request()))))
        .findFirst();
  }

  private boolean sendValid(Take take) {
    if (!approach(take) || !stage.ready(action, take)) {
      return false;
    }
    Form form = stage.formOf(button);
    valid = form.fields();
    payment = form.takesPayment();
    submit(take);
    Provocation provocation = isSignIn() ? Provocation.WRONG_SIGN_IN : Provocation.REAL;
    List<Message> said = take.watch(provocation, Usual.NOTHING, Take.PROMPT_MS, isErrorPage(take));
    List<Exchange> own =
        take.exchanges().stream().filter(one -> tab.safety().isApp(one.request().url())).toList();
    operation =
        own.stream()
            .filter(one -> one.request().writes())
            .findFirst()
            .or(() -> own.stream().findFirst())
            .map(one -> stage.nameOf(one.request()));
    boolean refused =
        sent(take)
            .filter(
                one ->
                    one.status() >= 400
                        || (isSignIn() && !said.isEmpty() && stage.reader().asksToSignIn()))
            .isPresent();
    Set<String> gists = new HashSet<>(take.risen().keySet());
    tab.dialogs().forEach(text -> gists.add(Message.gistOf(text, List.of())));
    if (refused) {
      Trial trial =
          stage.trial(
              provocation,
              take,
              said,
              take.leftThePage() ? Set.of(Fact.HURTS, Fact.NEW_DOCUMENT) : Set.of(Fact.HURTS),
              "");
      trials.add(stage.wiping(trial, form.wipedSince(valid)));
    } else if (operation.isEmpty() && said.stream().anyMatch(FormProbe::isAboutAField)) {
      // The search for forms has listed it as refusing. Its messages are provoked all the same.
      gists.clear();
    } else {
      success = gists;
    }
    usual = Usual.NOTHING.and(gists);
    return true;
  }

  private static boolean isAboutAField(Message message) {
    return message.is(Trait.SURE) && message.field().isPresent();
  }

  /** A page of its own, and not the form again. */
  private boolean isErrorPage(Take take) {
    return take.exchanges().stream()
            .anyMatch(one -> one.request().kind() == Request.Kind.PAGE && one.status() >= 400)
        && stage.performer().keyOf(button) == 0;
  }

  /** All fields at once, and one by one where the form tells of only one thing at a time. */
  private void provoke(Provocation provocation) {
    List<Form.Field> affected = List.copyOf(BadValues.of(provocation, valid).keySet());
    boolean untouched = provocation == Provocation.EMPTY && !valid.isEmpty();
    Optional<Trial> together =
        affected.isEmpty() && !untouched ? Optional.empty() : attempt(provocation, ALL);
    together.ifPresent(trials::add);
    List<Message> said = together.map(Trial::messages).orElse(List.of());
    boolean oneAtATime =
        said.size() == 1
            && said.get(0).kind() != Message.Kind.NATIVE
            && said.get(0).text().lines().count() < 3;
    if (oneAtATime && affected.size() > 1 && !isSignIn() && provocation != Provocation.SPECIAL) {
      int most = stage.context().settings().get(ErrorsSettings.MAX_FIELDS);
      affected.stream()
          .skip(1)
          .limit(most)
          .forEach(one -> attempt(provocation, Optional.of(one)).ifPresent(trials::add));
      if (affected.size() - 1 > most) {
        gaps.add("Fields past errors.maxFields (%d) were not tried one by one".formatted(most));
      }
    }
  }

  private Optional<Trial> attempt(Provocation provocation, Optional<Form.Field> only) {
    Take take = stage.newTake();
    boolean blank = provocation == Provocation.EMPTY && only.isEmpty();
    if (!approach(take) || (!blank && !stage.ready(action, take))) {
      gaps.add("Its button was not offered again for " + provocation);
      return Optional.empty();
    }
    Form form = stage.formOf(button);
    Map<Form.Field, String> bad = new LinkedHashMap<>(BadValues.of(provocation, form.fields()));
    only.ifPresent(one -> bad.keySet().removeIf(field -> !field.name().equals(one.name())));
    take.noteTyped(List.copyOf(bad.values()));
    form.enter(bad);
    List<Form.Field> entered = form.fields();
    submit(take);
    List<Message> said = take.watch(provocation, usual, Take.PROMPT_MS, isErrorPage(take));
    boolean refused = sent(take).map(one -> one.status() >= 400).orElse(operation.isPresent());
    boolean accepted = !refused && !success.isEmpty() && take.risen().keySet().containsAll(success);
    List<Message> messages =
        said.stream().filter(message -> !accepted && counts(message, refused)).toList();
    Trial trial =
        stage.trial(provocation, take, messages, factsOf(take, provocation, refused, bad), "");
    if (messages.isEmpty() || isSearch()) {
      return Optional.of(trial);
    }
    List<String> wiped = form.wipedSince(entered);
    // A page that the server has drawn cannot know of a correction.
    boolean correctable =
        only.isEmpty() && !take.leftThePage() && provocation.compareTo(Provocation.WRONG) <= 0;
    Trial pictured = stage.wiping(trial, wiped);
    if (!correctable) {
      return Optional.of(pictured);
    }
    Correction correction = new Correction(stage, action, take);
    Optional<Runnable> again = operation.map(known -> () -> submit(take));
    return Optional.of(pictured.with(correction.of(messages, bad, wiped, again, () -> sent(take))));
  }

  /** The results of a search, and the thanks for odd input, are new too. */
  private boolean counts(Message message, boolean refused) {
    if (message.is(Trait.ALARMING) || message.kind() == Message.Kind.PAGE) {
      return true;
    }
    return isSearch()
        ? refused && message.is(Trait.SURE)
        : message.is(Trait.SURE) || (refused && !message.is(Trait.ONLY_CONTROLS));
  }

  private Set<Fact> factsOf(
      Take take, Provocation provocation, boolean refused, Map<Form.Field, String> bad) {
    Set<Fact> facts = EnumSet.noneOf(Fact.class);
    if (take.leftThePage()) {
      facts.add(Fact.NEW_DOCUMENT);
    }
    boolean off =
        tab.call(
            MessageReader.SCRIPT, "isSwitchedOff", Boolean.class, stage.performer().keyOf(button));
    // Nobody expects anything of a lone field that is left empty, or of a button that waits for
    // input.
    boolean idle =
        provocation == Provocation.EMPTY
            && (off || valid.stream().filter(Form.Field::isTyped).count() <= 1);
    if (refused && !idle && !isSearch() && take.risen().isEmpty()) {
      facts.add(Fact.HURTS);
      List<Integer> keys = bad.keySet().stream().map(Form.Field::key).toList();
      if (off || tab.call(MessageReader.SCRIPT, "marksFields", Boolean.class, keys)) {
        facts.add(Fact.FIELD_MARKED);
      }
    }
    return facts;
  }
}
