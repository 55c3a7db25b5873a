package io.uiqa.audit.errors;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.errors.evidence.Message;
import io.uiqa.audit.errors.evidence.Provocation;
import io.uiqa.audit.errors.evidence.Trial;
import io.uiqa.config.Settings;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.FormFilling;
import io.uiqa.experiment.OldPerformer;
import io.uiqa.model.finding.Picture;
import io.uiqa.model.leak.Leaks;
import io.uiqa.model.leak.StockPages;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Control;
import io.uiqa.model.network.Connection;
import io.uiqa.model.network.Exchange;
import io.uiqa.model.network.RequestNames;
import io.uiqa.model.safety.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** A tab in one locale, and what the takes of one subject share. */
final class Stage implements AutoCloseable {
  private static final int LONGEST_BODY = 200_000;
  private static final int LONGEST_QUOTE = 1000;
  private static final int MOST_RESPONSES = 5;

  private final AuditContext context;
  private final Tab tab;
  private final String locale;
  private final MessageReader reader;
  private final OldPerformer performer;
  private final FormFilling filling;
  private final long slowAfter;
  private final Map<List<String>, Picture> pictures = new HashMap<>();
  private int attempt;

  /**
   * @param number sets the unique values of this subject apart from those of the others. What is
   *     typed for a read may be part of its name, so 0 keeps it as it was when that was found
   */
  Stage(AuditContext context, Tab tab, String locale, int number) {
    this.context = context;
    this.tab = tab;
    this.locale = locale;
    this.attempt = number == 0 ? 0 : 50_000 + 100 * number;
    Settings settings = context.settings();
    reader =
        new MessageReader(
            tab,
            context.gate().ignoredSelectors(),
            context.gate().isOn("errors/clipped")
                ? settings.get(ErrorsSettings.WIDTHS)
                : List.of());
    performer = new OldPerformer(tab, context.map(), settings, () -> attempt);
    filling = new FormFilling(settings);
    slowAfter = settings.get(ErrorsSettings.SLOW_AFTER).toMillis();
    if (!locale.isEmpty()) {
      tab.speak(Locale.forLanguageTag(locale));
    }
  }

  AuditContext context() {
    return context;
  }

  Tab tab() {
    return tab;
  }

  String locale() {
    return locale;
  }

  MessageReader reader() {
    return reader;
  }

  OldPerformer performer() {
    return performer;
  }

  Form formOf(Control button) {
    return new Form(tab, performer, filling, button, attempt);
  }

  Take newTake() {
    relax();
    attempt += attempt == 0 ? 0 : 1;
    return new Take(tab, reader, slowAfter);
  }

  /** Fills the trigger's form, and brings the trigger on screen. */
  boolean ready(Action action, Take take) {
    Control trigger = action.trigger().orElseThrow();
    if (!performer.ready(trigger)) {
      return false;
    }
    if (trigger.purpose().sendsForm()) {
      Form form = formOf(trigger);
      form.inventUser();
      take.noteTyped(
          form.fields().stream().filter(Form.Field::isTyped).map(Form.Field::value).toList());
    }
    return true;
  }

  /** Concludes a take. */
  Trial trial(
      Provocation provocation,
      Take take,
      List<Message> messages,
      Set<Trial.Fact> facts,
      String injected) {
    boolean unpictured =
        messages.stream().allMatch(message -> message.picture().isEmpty())
            && !(facts.isEmpty() && messages.isEmpty() && take.texts().isEmpty());
    return new Trial(
        provocation,
        messages,
        take.texts(),
        take.gistsOf(take.last()).hashCode(),
        Set.copyOf(facts),
        take.delay(),
        responses(),
        injected,
        unpictured
            ? Optional.of(pictures.computeIfAbsent(take.texts(), none -> reader.picture(0)))
            : Optional.empty(),
        Trial.Aftermath.NONE);
  }

  /** Adds the fields that the error has emptied, and a picture of the screen that shows them. */
  Trial wiping(Trial trial, List<String> wiped) {
    return wiped.isEmpty()
        ? trial
        : trial.wiping(
            wiped,
            trial
                .picture()
                .orElseGet(() -> pictures.computeIfAbsent(wiped, none -> reader.picture(0))));
  }

  /** The app's own error responses since the take began. */
  List<Trial.Response> responses() {
    return tab.network().exchanges().stream()
        .filter(
            exchange -> exchange.status() >= 400 && tab.safety().isApp(exchange.request().url()))
        .limit(MOST_RESPONSES)
        .map(this::responseOf)
        .toList();
  }

  private Trial.Response responseOf(Exchange exchange) {
    String body = StringUtils.truncate(bodyOf(exchange), LONGEST_BODY);
    // A page's scripts name the classes of errors, and give nothing away by that.
    String shown = exchange.contentType().contains("html") ? Jsoup.parse(body).text() : body;
    return new Trial.Response(
        nameOf(exchange.request()),
        exchange.status(),
        StringUtils.abbreviate(body, LONGEST_QUOTE),
        Leaks.in(shown),
        exchange.request().kind() == Request.Kind.PAGE
            ? StockPages.serverOf(body)
            : Optional.empty());
  }

  String nameOf(Request request) {
    return new RequestNames(context.map().base(), Set.of()).of(request);
  }

  String bodyOf(Exchange exchange) {
    return tab.network().bodyOf(exchange).orElse("");
  }

  /** Adds a second try of a trial that alone was slow. */
  List<Trial> confirmed(List<Trial> trials, Function<Provocation, Optional<Trial>> again) {
    List<Trial> slow = trials.stream().filter(trial -> trial.delay() >= slowAfter).toList();
    List<Trial> all = new ArrayList<>(trials);
    if (slow.size() == 1) {
      again.apply(slow.get(0).provocation()).ifPresent(all::add);
    }
    return List.copyOf(all);
  }

  private void relax() {
    tab.network().reset();
    tab.network().connect(Connection.UNLIMITED);
    tab.clock().start();
  }

  @Override
  public void close() {
    relax();
  }
}
