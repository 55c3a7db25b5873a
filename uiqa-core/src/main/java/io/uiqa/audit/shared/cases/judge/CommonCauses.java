package io.uiqa.audit.shared.cases.judge;

import io.uiqa.audit.shared.cases.send.AnswerText;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.SentCase;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.finding.Sighting;
import io.uiqa.model.network.Curl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the flaws of one rule over all operations, and lets go of their trials. */
public final class CommonCauses<E extends CaseEvidence> {

  /** The places of one cause that come with a command and an answer. The rest are only named. */
  private static final int SPELLED_OUT = 25;

  private record Seen(Sighting sighting, Optional<CaseFlaw.Wider> wider, String aspect) {}

  private final CaseRule<? super E> rule;
  private final List<Seen> seen = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, String> causesByKin = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  public CommonCauses(CaseRule<? super E> rule) {
    this.rule = rule;
  }

  public void judge(E evidence) {
    Set<List<String>> places = new HashSet<>();
    rule.judge(evidence)
        .filter(flaw -> places.add(List.of(flaw.cause(), flaw.trial().field(), flaw.aspect())))
        .forEachOrdered(
            flaw ->
                seen.add(
                    new Seen(sighting(evidence.subject(), flaw), flaw.wider(), flaw.aspect())));
  }

  private String causeOf(CaseFlaw flaw) {
    String own = aliases.getOrDefault(flaw.cause(), flaw.cause());
    String first =
        flaw.kin().isEmpty() ? own : causesByKin.computeIfAbsent(flaw.kin(), none -> own);
    return aliases.computeIfAbsent(flaw.cause(), none -> first);
  }

  private Sighting sighting(CaseSubject subject, CaseFlaw flaw) {
    SentCase trial = flaw.trial();
    String cause = causeOf(flaw);
    boolean spelled = counts.merge(cause, 1, Integer::sum) <= SPELLED_OUT;
    Occurrence place = subject.place();
    return new Sighting(
        rule.rule().id(),
        flaw.severity(),
        cause,
        flaw.message(),
        rule.rule().fix(),
        place
            .at(place.selector(), null, trial.tried().variant().description(), place.within())
            .during(subject.endpoint().name())
            .sending(
                trial.field(),
                spelled ? Curl.of(trial.sent().call()) : null,
                spelled ? AnswerText.excerpt(trial.sent()) : null),
        null,
        null);
  }

  public List<Sighting> sightings() {
    Map<String, Set<String>> narrower = new HashMap<>();
    for (Seen one : seen) {
      one.wider.ifPresent(
          wider ->
              narrower
                  .computeIfAbsent(wider.cause(), none -> new HashSet<>())
                  .add(one.sighting.cause() + " " + one.sighting.occurrence().field()));
    }
    Map<String, CaseFlaw.Wider> widened = new HashMap<>();
    for (Seen one : seen) {
      one.wider
          .filter(
              wider ->
                  aliases.containsKey(wider.cause())
                      || narrower.getOrDefault(wider.cause(), Set.of()).size() >= wider.least())
          .ifPresent(wider -> widened.putIfAbsent(one.sighting.cause(), wider));
    }
    Set<List<String>> places = new HashSet<>();
    List<Sighting> all = new ArrayList<>();
    for (Seen one : seen) {
      CaseFlaw.Wider wider = widened.get(one.sighting.cause());
      Sighting settled =
          wider == null
              ? one.sighting
              : one.sighting.because(
                  aliases.getOrDefault(wider.cause(), wider.cause()), wider.message());
      Occurrence place = settled.occurrence();
      if (places.add(
          Arrays.asList(
              settled.cause(), place.page(), place.operation(), place.field(), one.aspect))) {
        all.add(settled);
      }
    }
    return rule.settle(all);
  }
}
