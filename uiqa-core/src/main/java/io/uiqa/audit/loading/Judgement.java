package io.uiqa.audit.loading;

import io.uiqa.audit.Screens;
import io.uiqa.audit.loading.evidence.Evidence;
import io.uiqa.audit.loading.evidence.Reading;
import io.uiqa.audit.loading.rule.Flaw;
import io.uiqa.audit.loading.rule.Limits;
import io.uiqa.audit.loading.rule.LoadingRule;
import io.uiqa.model.finding.Film;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.map.Action;
import io.uiqa.model.map.Operation;
import io.uiqa.model.step.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Applies the rules to each operation, and gives one cause to what one change would cure. */
final class Judgement {
  private final Limits limits;
  private final Map<String, Sighting> sightings = new LinkedHashMap<>();
  private final Map<String, String> causes = new HashMap<>();
  private final List<Film> films = new ArrayList<>();

  Judgement(Limits limits) {
    this.limits = limits;
  }

  void add(Evidence evidence, boolean thorough) {
    Reading reading = new Reading(evidence);
    Operation operation = evidence.operation();
    boolean news = false;
    for (LoadingRule rule :
        operation.navigates() ? LoadingRule.ofClassicPosts() : LoadingRule.ALL) {
      news |= rule.judge(reading, limits).map(flaw -> add(operation, flaw)).orElse(false);
    }
    if (news || (thorough && (operation.navigates() || reading.isAwaited()))) {
      films.add(Films.of(reading));
    }
  }

  /** Gives whether no other screen has shown this. */
  private boolean add(Operation operation, Flaw flaw) {
    Action action = operation.action();
    String place = "%s %s %s".formatted(flaw.rule().id(), action.page().path(), action.steps());
    // The requests of one action come in a chain or are awaited together, and share its code.
    String cause =
        flaw.cause()
            .orElseGet(
                () -> causes.computeIfAbsent(place + flaw.severity(), first -> operation.name()));
    String key = place + operation.name() + flaw.severity();
    Sighting known = sightings.get(key);
    List<String> screens =
        Stream.concat(
                known == null ? Stream.empty() : known.occurrence().screens().stream(),
                Stream.of(Screens.nameOf(action.screen())))
            .distinct()
            .toList();
    Occurrence occurrence = Occurrence.on(action.page().path()).during(operation.name());
    Sighting lead =
        known != null
            ? known
            : new Sighting(
                flaw.rule().id(),
                flaw.severity(),
                cause,
                capitalized(flaw.message()),
                flaw.rule().fix(),
                flaw.element()
                    .map(element -> occurrence.at(element.selector(), null, null, element.within()))
                    .orElse(occurrence),
                flaw.shown().picture(),
                null);
    List<Step> steps = action.stepsFromThePage();
    sightings.put(
        key,
        new Sighting(
            lead.rule(),
            lead.severity(),
            lead.cause(),
            lead.message(),
            lead.fix(),
            lead.occurrence().when(List.of(), screens, steps),
            lead.picture(),
            null));
    return known == null;
  }

  /** An element's name at the start stays as it is written. */
  private static String capitalized(String message) {
    return message.startsWith("the ") ? StringUtils.capitalize(message) : message;
  }

  List<Sighting> sightings() {
    return List.copyOf(sightings.values());
  }

  List<Film> films() {
    return List.copyOf(films);
  }
}
